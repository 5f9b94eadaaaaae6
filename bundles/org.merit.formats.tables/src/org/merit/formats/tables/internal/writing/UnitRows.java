package org.merit.formats.tables.internal.writing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.formats.tables.internal.cells.Pairs;
import org.merit.formats.tables.internal.columns.OptionalColumns;
import org.merit.formats.tables.internal.columns.Shares;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.OutputRange;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;

/**
 * The rows that units and fuels are written as. The columns are the features of the model that a
 * reader has a key for, under the keys of the JSON format.
 */
public final class UnitRows {
  private static final List<ColumnKey> ALWAYS =
      List.of(
          ColumnKey.NAME, ColumnKey.PMIN, ColumnKey.PMAX, ColumnKey.C0, ColumnKey.C1, ColumnKey.C2);

  private UnitRows() {}

  /** Whether a feature's value goes in a cell of its unit's or its fuel's row. */
  public static boolean holds(EObject owner, EStructuralFeature feature) {
    return Terms.isTuple(owner.eClass())
        || owner instanceof CommitmentModel
        || feature == Literals.GENERATING_UNIT__COMMITMENT
        || owner instanceof OutputRange
            && ColumnKey.of(feature).isPresent()
            && !isList(owner.eGet(feature));
  }

  public static boolean isList(@Nullable Object value) {
    return value instanceof TimeSeries series && series.isList();
  }

  /**
   * A header and a row for each range. Of the optional features, only those in use have a column.
   */
  public static List<List<Object>> of(
      List<? extends OutputRange> ranges, EClass type, boolean withPoints) {
    List<EStructuralFeature> columns =
        type.getEAllStructuralFeatures().stream()
            .filter(feature -> feature != Literals.GENERATING_UNIT__COMMITMENT)
            .filter(feature -> withPoints || feature != Literals.GENERATING_UNIT__POINTS)
            .filter(
                feature ->
                    ColumnKey.of(feature).filter(ALWAYS::contains).isPresent()
                        || ranges.stream().anyMatch(range -> !cell(range, feature).equals("")))
            .sorted(
                Comparator.comparing(
                    Literals.GENERATING_UNIT__POINTS::equals)) // The longest cells go last.
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(columns.stream().map(feature -> header(ranges, feature)).toList()));
    ranges.forEach(
        range ->
            rows.add(
                new ArrayList<>(columns.stream().map(feature -> cell(range, feature)).toList())));
    addCommitment(ranges, rows);
    return rows;
  }

  /** A column that says which units may be switched off, and one for each of its values in use. */
  private static void addCommitment(List<? extends OutputRange> ranges, List<List<Object>> rows) {
    List<Optional<CommitmentModel>> rules =
        ranges.stream()
            .map(
                range ->
                    range instanceof GeneratingUnit unit
                        ? Optional.ofNullable(unit.getCommitment())
                        : Optional.<CommitmentModel>empty())
            .toList();
    if (rules.stream().allMatch(Optional::isEmpty)) {
      return;
    }
    addColumn(
        rows,
        ColumnKey.COMMITTABLE.word(),
        rules.stream().<Object>map(Optional::isPresent).toList());
    for (EStructuralFeature feature :
        GridPackage.Literals.COMMITMENT_MODEL.getEStructuralFeatures()) {
      List<Object> cells =
          rules.stream().map(rule -> rule.map(each -> cell(each, feature)).orElse("")).toList();
      String unit = Terms.unit(feature);
      if (!cells.stream().allMatch(""::equals)) {
        addColumn(rows, Terms.key(feature) + (unit.isEmpty() ? "" : " (" + unit + ")"), cells);
      }
    }
  }

  private static void addColumn(List<List<Object>> rows, String header, List<Object> cells) {
    rows.get(0).add(header);
    for (int i = 0; i < cells.size(); i++) {
      rows.get(i + 1).add(cells.get(i));
    }
  }

  /** A value that is set and no list, as a cell holds it. */
  static Object plain(Object value) {
    return value instanceof TimeSeries series ? series.at(0) : value;
  }

  private static String header(List<? extends OutputRange> ranges, EStructuralFeature feature) {
    double largest =
        ranges.stream()
            .mapToDouble(
                range -> cell(range, feature) instanceof Double number ? Math.abs(number) : 0)
            .max()
            .orElse(0);
    ColumnKey key = ColumnKey.of(feature).orElseThrow();
    double capacity =
        ranges.stream().mapToDouble(range -> Math.abs(range.getPmax())).max().orElse(0);
    boolean withUnit =
        OptionalColumns.needsMeasure(key, largest) || Shares.needsMeasure(key, largest, capacity);
    return Terms.key(feature) + (withUnit ? " (" + Terms.unit(feature) + ")" : "");
  }

  private static Object cell(EObject part, EStructuralFeature feature) {
    if (!part.eIsSet(feature) || !holds(part, feature)) {
      return "";
    }
    if (part.eGet(feature) instanceof List<?> pairs) {
      return pairs.stream()
          .map(pair -> Pairs.write((EObject) Objects.requireNonNull(pair)))
          .collect(Collectors.joining(";"));
    }
    return plain(part.eGet(feature));
  }
}
