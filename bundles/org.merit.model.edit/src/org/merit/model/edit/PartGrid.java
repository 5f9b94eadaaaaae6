package org.merit.model.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Figures;
import org.merit.model.Terms;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;

/**
 * A row for each part in a list of the case, and a column for each feature that the model gives
 * such a part. While a dispatch is on show, its figures follow in the last columns.
 */
public final class PartGrid implements GridContent {
  private final CaseDomain domain;
  private final PartList list;
  private final List<EObject> parts;
  private final List<String> names;
  private final List<EStructuralFeature> features;
  private final Set<EStructuralFeature> used;
  private final PartResults results;
  private final List<ResultColumn> resultColumns;

  public PartGrid(CaseDomain domain, EReference feature, PartResults results) {
    this.domain = domain;
    this.results = results;
    list = new PartList(domain.model(), feature);
    parts = list.parts();
    names = list.names();
    features = PartColumns.of(feature.getEReferenceType());
    used = PartColumns.used(list, parts);
    resultColumns = results.columns();
  }

  public PartList list() {
    return list;
  }

  public EObject part(int row) {
    return parts.get(row);
  }

  /** The name that a row's part goes by in results. */
  public String name(int row) {
    return names.get(row);
  }

  /** The feature in each column that can be edited. */
  public List<EStructuralFeature> features() {
    return features;
  }

  /** The column that shows a feature of a part, or of something within a part. */
  public int columnOf(EObject object, @Nullable EStructuralFeature feature) {
    EStructuralFeature holder = object.eContainmentFeature();
    boolean inRow = holder == list.feature() || Sections.isOne(holder);
    return Math.max(0, features.indexOf(inRow && feature != null ? feature : holder));
  }

  @Override
  public int rows() {
    return parts.size();
  }

  @Override
  public int columns() {
    return features.size() + resultColumns.size();
  }

  @Override
  public String key(int column) {
    return isResult(column) ? result(column).key() : Terms.key(features.get(column));
  }

  @Override
  public String heading(int column) {
    return isResult(column)
        ? result(column).heading(results.isCurrent())
        : EditableValue.heading(features.get(column));
  }

  @Override
  public String help(int column) {
    return isResult(column)
        ? results.help(result(column))
        : EditableValue.help(features.get(column));
  }

  @Override
  public String note() {
    return results.note();
  }

  @Override
  public Role role(int column) {
    if (isResult(column)) {
      return results.isCurrent() ? Role.RESULT : Role.OLD_RESULT;
    }
    if (column == 0) {
      return Role.NAME;
    }
    return used.contains(features.get(column)) ? Role.PLAIN : Role.UNUSED;
  }

  @Override
  public String rowLabel(int row) {
    return Integer.toString(row + 1);
  }

  @Override
  public boolean isNumeric(int column) {
    return isResult(column)
        || features.get(column).getEType().getInstanceClass() == double.class
        || Terms.isSeries(features.get(column));
  }

  @Override
  public String text(int row, int column) {
    return isResult(column)
        ? results.text(result(column), name(row))
        : value(row, column).map(EditableValue::text).orElse("");
  }

  /** A series counts as its mean. */
  @Override
  public double number(int row, int column) {
    if (isResult(column)) {
      return results.figure(result(column), name(row));
    }
    return value(row, column).map(EditableValue::number).orElse(Double.NaN);
  }

  @Override
  public String hint(int row, int column) {
    if (column == 0) {
      return PartList.givenName(part(row)).isEmpty() ? name(row) : "";
    }
    return isResult(column) ? "" : PartColumns.hint(part(row), features.get(column));
  }

  @Override
  public String totalLabel() {
    if (features.stream().noneMatch(PartColumns::addsUp)) {
      return "";
    }
    return parts.stream().allMatch(PartColumns::counts) ? "Total" : "In service";
  }

  /** There is none if a part lacks a value that it needs. An optional one counts as 0. */
  @Override
  public String total(int @NonNull [] rows, int column) {
    int[] counted = Arrays.stream(rows).filter(row -> PartColumns.counts(part(row))).toArray();
    if (isResult(column)) {
      return result(column).addsUp()
          ? result(column).text(sum(Arrays.stream(counted), column))
          : "";
    }
    EStructuralFeature feature = features.get(column);
    if (!PartColumns.addsUp(feature)) {
      return "";
    }
    double sum =
        sum(
            Arrays.stream(counted).filter(row -> feature.isRequired() || part(row).eIsSet(feature)),
            column);
    boolean listed =
        Arrays.stream(counted)
            .anyMatch(
                row -> part(row).eGet(feature) instanceof TimeSeries series && series.isList());
    return Double.isFinite(sum) ? (listed ? "mean " : "") + Figures.brief(sum) : "";
  }

  @Override
  public List<String> choices(int column) {
    return !isResult(column) && BusReferences.isOne(features.get(column))
        ? new PartList(domain.model(), GridPackage.Literals.NETWORK_MODEL__BUSES).names()
        : List.of();
  }

  /** A block that reaches into the results leaves them alone. */
  @Override
  public Command fill(int[] rows, int[] columns, String text) throws RefusedEdit {
    if (isResult(columns[0])) {
      throw new RefusedEdit(
          "The "
              + key(columns[0])
              + " is a result, and cannot be edited. Change the case and solve again.");
    }
    if (features.get(columns[0]) == GridPackage.Literals.NETWORK_BUS__NAME) {
      BusReferences.requireOwnName(Arrays.stream(rows).mapToObj(this::part).toList(), text);
    }
    CompoundCommand all = new CompoundCommand("Edit");
    for (int row : rows) {
      RowEdit edit = new RowEdit(part(row), Notation.UNKNOWN, "Row " + rowLabel(row));
      for (int column : columns) {
        put(edit, column, text);
      }
      all.append(edit.command());
    }
    return all;
  }

  /** Headings choose the columns, in any order, hidden ones too. Rows past the end add parts. */
  @Override
  public Command paste(PasteArea area, List<List<String>> block) throws RefusedEdit {
    int[] columns = Arrays.stream(area.columns()).filter(column -> !isResult(column)).toArray();
    return pasteCopy(area.withColumns(columns), block);
  }

  /**
   * Pastes cells that were copied from the area's columns, so a result among them is no mistake.
   */
  public Command pasteCopy(PasteArea area, List<List<String>> block) throws RefusedEdit {
    return new PartPaste(domain, this, block).at(area);
  }

  /** Adds a cell to the edit of its row, unless it is a result. */
  void put(RowEdit edit, int column, String text) {
    if (!isResult(column)) {
      edit.put(features.get(column), text);
    }
  }

  private Optional<EditableValue> value(int row, int column) {
    return Sections.value(part(row), features.get(column));
  }

  private double sum(IntStream rows, int column) {
    return rows.mapToDouble(row -> number(row, column)).sum();
  }

  private boolean isResult(int column) {
    return column >= features.size();
  }

  private ResultColumn result(int column) {
    return resultColumns.get(column - features.size());
  }
}
