package org.merit.ui.cases.internal.transfer;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.GivenDemand;
import org.merit.model.CaseDemand;
import org.merit.model.CasePeriods;
import org.merit.model.cases.DispatchCase;
import org.merit.ui.reading.LoadFile;
import org.merit.ui.reading.LoadFileDialog;

/** The fields for what a file does not say itself. Those for tables show only for a table. */
final class ImportOptions {
  private static final String AUTOMATIC = "automatic";

  private final Composite tables;
  private final Text demand;
  private final Combo encoding;
  private final ExtraOptions extras;
  private final Combo decimal;
  private final Combo sheet;
  private final Text base;
  private final Text map;
  private final FileField loss;
  private final FileField fuelPrices;
  private Optional<LoadFile> loads = Optional.empty();
  private Optional<ImportRequest> last = Optional.empty();

  /** Adds rows to a grid of six columns. */
  ImportOptions(Composite parent, Runnable changed) {
    int demandLabel = parent.getChildren().length;
    demand = text(parent, "&Demand (MW):", changed);
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(row);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("Load File...");
    browse.addListener(SWT.Selection, event -> chooseLoads());
    demand.setToolTipText(
        "A number of MW, or the path of a CSV or xlsx file with one for each period");
    encoding =
        combo(
            row,
            "&Encoding:",
            SWT.DROP_DOWN,
            changed,
            "UTF-8",
            "UTF-16",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "GBK",
            "Shift_JIS");
    extras = new ExtraOptions(parent, changed);
    tables = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(6, 1).applyTo(tables);
    GridLayoutFactory.fillDefaults().numColumns(8).spacing(8, 5).applyTo(tables);
    decimal = combo(tables, "Decimal &mark:", SWT.READ_ONLY, changed, "point", "comma");
    loss = new FileField(tables, "&Loss table:", 1, SWT.OPEN, changed);
    base = text(tables, "Loss b&ase (MVA):", changed);
    GridDataFactory.swtDefaults().span(2, 1).hint(110, SWT.DEFAULT).applyTo(base);
    sheet = combo(tables, "S&heet:", SWT.DROP_DOWN, changed);
    GridDataFactory.fillDefaults().hint(150, SWT.DEFAULT).applyTo(sheet);
    GridDataFactory.fillDefaults().applyTo(decimal);
    fuelPrices = new FileField(tables, "Fuel &prices:", 1, SWT.OPEN, changed);
    map = text(tables, "Othe&r mappings:", changed);
    map.setToolTipText("For a labelled cell outside the columns, such as Total loss=-");
    GridDataFactory.swtDefaults().span(2, 1).hint(110, SWT.DEFAULT).applyTo(map);
    // The fields of both grids start in one line.
    int width = decimal.getParent().getChildren()[0].computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    width =
        Math.max(width, parent.getChildren()[demandLabel].computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(tables.getChildren()[0]);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(parent.getChildren()[0]);
    extras.alignAt(width);
  }

  ImportRequest request(Path file, Map<String, String> columns) {
    Map<String, String> options = new TreeMap<>(Map.of("encoding", chosen(encoding)));
    if (ImportRequest.isTable(file)) {
      options.putAll(
          Map.of(
              "decimal",
              chosen(decimal),
              "sheet",
              chosen(sheet),
              "loss",
              loss.text(),
              "map",
              map.getText().strip().replace("\"", ""),
              "base_mva",
              base.getText().strip(),
              "fuel_prices",
              fuelPrices.text()));
    }
    options.putAll(extras.texts());
    options.values().removeIf(String::isEmpty);
    String given = demand.getText().strip();
    ImportRequest request =
        new ImportRequest(
            file,
            given,
            loads.filter(choice -> choice.file().toString().equals(given)),
            options,
            columns);
    last = Optional.of(request);
    return request;
  }

  /** Goes straight to the columns if the field names a file already. */
  private void chooseLoads() {
    Path folder = last.map(request -> request.file().getParent()).orElse(Path.of(""));
    ReadOptions options = ReadOptions.NONE;
    Optional<Path> file;
    try {
      options = last.isPresent() ? last.get().readOptions() : options;
      file = Optional.of(new GivenDemand(demand.getText()).file("Demand", folder));
    } catch (InputException e) {
      file = LoadFileDialog.browse(demand.getShell(), folder);
    }
    if (file.isPresent()) {
      Path chosen = file.get();
      LoadFile before =
          loads.filter(choice -> choice.file().equals(chosen)).orElse(LoadFile.of(chosen));
      LoadFileDialog.ask(demand.getShell(), before, options, 60)
          .ifPresent(
              answer -> {
                loads = Optional.of(answer.choice());
                demand.setText(chosen.toString());
                demand.setSelection(demand.getCharCount());
              });
    }
  }

  /** Starts on another file, whose sheets are not those of the last. */
  void reset(boolean table, Optional<CaseFormat> format) {
    extras.offer(format);
    sheet.select(0);
    tables.setVisible(table);
    ((GridData) tables.getLayoutData()).exclude = !table;
    tables.requestLayout();
  }

  void onSheet(Runnable listener) {
    sheet.addModifyListener(event -> listener.run());
  }

  void show(Reading reading) {
    reading
        .table()
        .ifPresent(
            table -> {
              List<String> items = Arrays.asList(sheet.getItems());
              if (!items.subList(1, items.size()).equals(table.sheets())) {
                sheet.remove(1, items.size() - 1);
                table.sheets().forEach(sheet::add);
              }
              sheet.setEnabled(!table.sheets().isEmpty());
            });
    demand.setMessage(reading.model().map(ImportOptions::demandOf).orElse(""));
  }

  private static String demandOf(DispatchCase model) {
    if (CaseDemand.isProfile(model)) {
      return CaseDemand.periods(model) + " " + CasePeriods.noun(model) + "s, as read";
    }
    return CaseDemand.isKnown(model)
        ? UnitPreview.text(CaseDemand.mw(model)[0]) + ", as read"
        : "required";
  }

  private static String chosen(Combo combo) {
    return AUTOMATIC.equals(combo.getText()) ? "" : combo.getText();
  }

  private static Text text(Composite parent, String label, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = new Text(parent, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(text);
    text.addModifyListener(event -> changed.run());
    return text;
  }

  private static Combo combo(
      Composite parent, String label, int style, Runnable changed, String... items) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, style);
    combo.setItems(items);
    combo.add(AUTOMATIC, 0);
    combo.select(0);
    combo.addModifyListener(event -> changed.run());
    return combo;
  }
}
