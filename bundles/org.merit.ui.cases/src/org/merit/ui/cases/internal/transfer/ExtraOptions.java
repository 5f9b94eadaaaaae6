package org.merit.ui.cases.internal.transfer;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.merit.formats.CaseFormat;
import org.merit.formats.ReadOptions.DcModel;
import org.merit.formats.ReadOptions.Extra;

/** The row for what a format reads only on request. The network is taken unless it is unticked. */
final class ExtraOptions {
  private final Composite row;
  private final Label title;
  private final Map<Extra, Button> boxes = new EnumMap<>(Extra.class);
  private final Label modelLabel;
  private final Combo model;
  private Optional<CaseFormat> format = Optional.empty();

  /** Adds a row to a grid of six columns. */
  ExtraOptions(Composite parent, Runnable changed) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(6, 1).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 0).applyTo(row);
    title = new Label(row, SWT.NONE);
    title.setText("Also read:");
    box(Extra.NETWORK, "&Network", "The buses, and the lines with their limits", changed)
        .setSelection(true);
    box(Extra.RAMPS, "Ra&mps", "The units' ramp rates", changed);
    box(
        Extra.COMMITMENT,
        "&Commitment",
        "Lets units be switched off, with their start costs and minimum times",
        changed);
    modelLabel = new Label(row, SWT.NONE);
    modelLabel.setText("&Line model:");
    GridDataFactory.swtDefaults().indent(16, 0).applyTo(modelLabel);
    model = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().applyTo(model);
    model.setItems("MATPOWER, with taps and shifts", "Series, as in PowerModels");
    model.setToolTipText(
        "A line's susceptance: 1/(x tap) in MATPOWER, x/(r\u00b2 + x\u00b2) in the series model");
    model.select(0);
    model.addListener(SWT.Selection, event -> changed.run());
  }

  private Button box(Extra extra, String label, String tip, Runnable changed) {
    Button box = new Button(row, SWT.CHECK);
    GridDataFactory.swtDefaults().applyTo(box);
    box.setText(label);
    box.setToolTipText(tip);
    box.addListener(
        SWT.Selection,
        event -> {
          model.setEnabled(isChosen(Extra.NETWORK));
          changed.run();
        });
    boxes.put(extra, box);
    return box;
  }

  /** Starts the fields in line with those of the other rows. */
  void alignAt(int labelWidth) {
    GridDataFactory.swtDefaults().hint(labelWidth, SWT.DEFAULT).applyTo(title);
  }

  /** Shows the choices that a file's format has. */
  void offer(Optional<CaseFormat> offering) {
    format = offering;
    boxes.forEach((extra, box) -> show(box, isOffered(extra)));
    show(modelLabel, hasModels());
    show(model, hasModels());
    model.setEnabled(isChosen(Extra.NETWORK));
    show(row, boxes.keySet().stream().anyMatch(this::isOffered));
  }

  /** The reader's options by name. A text is empty where nothing is chosen. */
  Map<String, String> texts() {
    return Map.of(
        "with",
        boxes.keySet().stream()
            .filter(this::isChosen)
            .map(Extra::word)
            .collect(Collectors.joining(",")),
        "dc_model",
        hasModels() && isChosen(Extra.NETWORK)
            ? DcModel.values()[model.getSelectionIndex()].word()
            : "");
  }

  private boolean hasModels() {
    return format.filter(CaseFormat::takesDcModel).isPresent();
  }

  private boolean isOffered(Extra extra) {
    return format.filter(each -> each.extras().contains(extra)).isPresent();
  }

  private boolean isChosen(Extra extra) {
    return isOffered(extra)
        && Optional.ofNullable(boxes.get(extra)).filter(Button::getSelection).isPresent();
  }

  private static void show(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.requestLayout();
  }
}
