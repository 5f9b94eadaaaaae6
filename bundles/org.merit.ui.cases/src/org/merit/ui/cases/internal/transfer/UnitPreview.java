package org.merit.ui.cases.internal.transfer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.merit.formats.text.Json;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.StartCost;
import org.merit.model.matrix.TimeSeries;

/** The first units of a case, with a column for each value that any of them has. */
final class UnitPreview {
  private static final int SHOWN = 200;

  private final Label title;
  private final Table table;

  UnitPreview(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(area);
    title = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(title);
    table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.setHeaderVisible(true);
  }

  void show(Optional<DispatchCase> model) {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    title.setText(model.map(UnitPreview::summary).orElse("Preview:"));
    model.ifPresent(this::fill);
  }

  private void fill(DispatchCase model) {
    List<GeneratingUnit> units = model.getUnits().stream().limit(SHOWN).toList();
    List<EStructuralFeature> features =
        Stream.of(Literals.GENERATING_UNIT, GridPackage.Literals.COMMITMENT_MODEL)
            .flatMap(type -> type.getEAllStructuralFeatures().stream())
            .filter(feature -> !feature.equals(Literals.OUTPUT_RANGE__NAME))
            .filter(feature -> units.stream().anyMatch(unit -> owner(unit, feature).isPresent()))
            .toList();
    new TableColumn(table, SWT.LEFT).setText("name");
    for (EStructuralFeature feature : features) {
      TableColumn column = new TableColumn(table, SWT.RIGHT);
      column.setText(Terms.key(feature));
      column.setToolTipText((Terms.label(feature) + " " + Terms.unit(feature)).strip());
    }
    new TableColumn(table, SWT.LEFT); // Takes the spare width from the last column of numbers.
    List<String> names = UnitNames.of(model);
    for (int row = 0; row < units.size(); row++) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(names.get(row));
      for (int i = 0; i < features.size(); i++) {
        item.setText(i + 1, cell(units.get(row), features.get(i)));
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + 8);
    }
  }

  private static String summary(DispatchCase model) {
    int count = model.getUnits().size();
    return String.format(
        Locale.ROOT,
        "Preview of %s%,d unit%s%s:",
        count > SHOWN ? "the first " + SHOWN + " of " : "",
        count,
        count == 1 ? "" : "s",
        model.getLoss() == null ? "" : ", with losses");
  }

  /** The unit, or its commitment, if the feature is set there. */
  private static Optional<EObject> owner(GeneratingUnit unit, EStructuralFeature feature) {
    return Optional.<EObject>ofNullable(
            feature.getEContainingClass().isInstance(unit) ? unit : unit.getCommitment())
        .filter(part -> part.eIsSet(feature));
  }

  private static String cell(GeneratingUnit unit, EStructuralFeature feature) {
    if (feature.equals(Literals.GENERATING_UNIT__IN_SERVICE)) {
      return text(unit.isInService());
    }
    if (feature.equals(Literals.GENERATING_UNIT__COMMITMENT)) {
      return text(unit.getCommitment() != null);
    }
    return owner(unit, feature)
        .map(part -> cell(Objects.requireNonNull(part.eGet(feature))))
        .orElse("");
  }

  private static String text(boolean flag) {
    return flag ? "yes" : "no";
  }

  private static String cell(Object value) {
    if (value instanceof Boolean flag) {
      return text(flag);
    }
    if (value instanceof TimeSeries series) {
      return series.isList() ? series.size() + " values" : text(series.at(0));
    }
    if (value instanceof List<?> parts) {
      return parts.get(0) instanceof StartCost
          ? parts.stream()
              .map(start -> text(((StartCost) Objects.requireNonNull(start)).getCost()))
              .collect(Collectors.joining("; "))
          : String.valueOf(parts.size());
    }
    return value instanceof Double number ? text(number) : String.valueOf(value);
  }

  static String text(double number) {
    return Double.isFinite(number)
        ? Json.number(new BigDecimal(number, new MathContext(10)).doubleValue())
        : String.valueOf(number);
  }
}
