package org.merit.ui.solve.internal.pages;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jfree.chart.JFreeChart;
import org.merit.charts.Theme;
import org.merit.results.table.Table;
import org.merit.ui.ChartCanvas;
import org.merit.ui.solve.internal.work.Result;

/** The room in which a selection of results is laid out, and the charts that are in it. */
public final class ResultPage extends Composite {
  private final FormToolkit toolkit;
  private final Map<String, String> lastTabs;
  private final Map<String, ChartCanvas> charts = new LinkedHashMap<>();
  private Optional<Result> followed = Optional.empty();

  /** The map remembers, from page to page, which tab each kind of page was left on. */
  public ResultPage(Composite parent, FormToolkit toolkit, Map<String, String> lastTabs) {
    super(parent, SWT.NONE);
    this.toolkit = toolkit;
    this.lastTabs = lastTabs;
    toolkit.adapt(this);
    setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
  }

  /** Returns the charts by their names. */
  public Map<String, ChartCanvas> charts() {
    return Collections.unmodifiableMap(charts);
  }

  FormToolkit toolkit() {
    return toolkit;
  }

  /** Makes the charts that are added from now on share the selected unit with a result's case. */
  void follow(Result result) {
    followed = Optional.of(result);
  }

  ChartCanvas chart(Composite parent, String name, Function<Theme, JFreeChart> maker) {
    ChartCanvas canvas = new ChartCanvas(parent);
    canvas.show(maker);
    adopt(name, canvas);
    return canvas;
  }

  /** Lists a canvas among the charts, and lets it share the selection. */
  void adopt(String name, ChartCanvas canvas) {
    canvas.follow(() -> followed.map(result -> result.origin().file()));
    charts.put(name, canvas);
  }

  /** Returns a folder whose tabs are at the top or the bottom. */
  static CTabFolder folder(Composite parent, int side) {
    CTabFolder folder = new CTabFolder(parent, side | SWT.FLAT);
    // The dark theme would cut "Reserve" and "Reserve price" to the same four letters.
    int whole = folder.getMinimumCharacters();
    folder.addListener(SWT.Paint, event -> folder.setMinimumCharacters(whole));
    return folder;
  }

  /**
   * Returns a chart's tab. Its canvas is made at once, so that the chart can be exported unseen.
   */
  Tab chartTab(CTabFolder folder, String title, Function<Theme, JFreeChart> maker) {
    ChartCanvas canvas = chart(folder, title, maker);
    return new Tab(title, () -> canvas);
  }

  static Tab tableTab(CTabFolder folder, String title, Table table) {
    return new Tab(title, () -> TableView.create(folder, table.forPeople()));
  }

  /** Adds tabs; the filler gives each of them a control whose parent is the folder. */
  void tabs(Composite parent, String kind, Function<CTabFolder, List<Tab>> filler) {
    CTabFolder folder = folder(parent, SWT.BOTTOM);
    List<Tab> tabs = filler.apply(folder);
    // The folder hides only controls that belong to a tab. The others would show in its corner.
    Arrays.stream(folder.getChildren()).forEach(control -> control.setVisible(false));
    List<String> titles = tabs.stream().map(Tab::title).toList();
    titles.forEach(title -> new CTabItem(folder, SWT.NONE).setText(title));
    Runnable fill =
        () -> {
          if (folder.getSelection().getControl() == null) {
            folder.getSelection().setControl(tabs.get(folder.getSelectionIndex()).control().get());
          }
        };
    folder.setSelection(Math.max(0, titles.indexOf(lastTabs.getOrDefault(kind, ""))));
    fill.run();
    folder.addListener(
        SWT.Selection,
        event -> {
          lastTabs.put(kind, folder.getSelection().getText());
          fill.run();
        });
  }

  /** A titled control, which is asked for when its tab is first chosen. */
  record Tab(String title, Supplier<Control> control) {}
}
