package org.merit.ui.solve.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.charts.Look;
import org.merit.charts.network.NetworkElement;
import org.merit.charts.network.NetworkState;
import org.merit.dispatch.Periods;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.results.NetworkTables;
import org.merit.ui.CaseFocus;
import org.merit.ui.NetworkDiagram;

/** One period of a dispatch over a network: its diagram, and where there is room, its tables. */
final class NetworkPanel {
  private static final int WIDE_ENOUGH = 900;
  private static final int TALL_ENOUGH = 420;

  private final ShownDispatch shown;
  private final NetworkTables tables;
  private final Composite body;
  private final NetworkDiagram diagram;
  private final CTabFolder folder;
  private final List<ElementTable> kinds;
  private final List<ElementGrid> grids = new ArrayList<>();
  private Optional<NetworkElement> element = Optional.empty();

  NetworkPanel(ResultPage page, Composite parent, ShownDispatch shown, NetworkTables tables) {
    this.shown = shown;
    this.tables = tables;
    body = page.toolkit().createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(body);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(sash);
    diagram = new NetworkDiagram(sash);
    page.adopt("Network", diagram.canvas());
    folder = ResultPage.folder(sash, SWT.TOP);
    kinds = ElementTable.of(shown.dispatch().problem());
    for (ElementTable each : kinds) {
      ElementGrid grid = new ElementGrid(folder, page.toolkit(), each, shown::file);
      CTabItem item = new CTabItem(folder, SWT.NONE);
      item.setText(each.title());
      item.setControl(grid.control());
      grids.add(grid);
    }
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> fillTable());
    sash.setWeights(3, 2);
    sash.addListener(SWT.Resize, event -> arrange(sash));
    if (shown.dispatch().problem().periods() > 1) {
      addSlider(page.toolkit());
    }
    shown.onChange(this::fill);
    CaseFocus.SHARED.watch(body, file -> followSelection());
    fill();
    // At once, so that the diagram can be exported unseen.
    diagram.start();
  }

  Control control() {
    return body;
  }

  private void arrange(SashForm sash) {
    Point size = sash.getSize();
    boolean beside = size.x >= WIDE_ENOUGH && size.x > 2 * size.y;
    sash.setOrientation(beside ? SWT.HORIZONTAL : SWT.VERTICAL);
    sash.setMaximizedControl(beside || size.y >= TALL_ENOUGH ? null : diagram.canvas());
  }

  private void addSlider(FormToolkit toolkit) {
    Periods horizon = shown.dispatch().problem().horizon();
    Label label = toolkit.createLabel(body, Look.capital(horizon.label(horizon.count() - 1)));
    GridDataFactory.swtDefaults()
        .indent(4, 0)
        .hint(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
        .applyTo(label);
    Scale slider = new Scale(body, SWT.HORIZONTAL);
    toolkit.adapt(slider, false, false);
    slider.setMaximum(horizon.count() - 1);
    slider.setPageIncrement(Math.max(1, Math.min(24, horizon.count() / 8)));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> shown.choose(slider.getSelection()));
    Runnable follow =
        () -> {
          label.setText(Look.capital(horizon.label(shown.period())));
          if (slider.getSelection() != shown.period()) {
            slider.setSelection(shown.period());
          }
        };
    shown.onChange(follow);
    follow.run();
  }

  private void fill() {
    AuditedDispatch dispatch = shown.dispatch();
    NetworkState.Solved solved =
        new NetworkState.Solved(
            dispatch.problem(),
            dispatch.audit(),
            dispatch.prices(),
            dispatch.hasOptimumPrices(),
            shown.period());
    diagram.show(() -> NetworkState.of(solved));
    fillTable();
  }

  private void fillTable() {
    int period = shown.period();
    ElementTable which = kinds.get(folder.getSelectionIndex());
    grids.get(folder.getSelectionIndex()).show(() -> which.inPeriod(tables, period));
  }

  /** Brings forward the table of what has been selected, unless the one in front has it. */
  private void followSelection() {
    Optional<NetworkElement> now = CaseFocus.SHARED.element(shown.file());
    if (!now.equals(element)
        && now.isPresent()
        && !grids.get(folder.getSelectionIndex()).holds(now.get())) {
      kinds.stream()
          .filter(each -> each != ElementTable.BINDING && each.kind() == now.get().kind())
          .forEach(each -> folder.setSelection(kinds.indexOf(each)));
      fillTable();
    }
    element = now;
  }
}
