package org.merit.formats.tables.internal.writing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.merit.formats.tables.internal.sheets.PartColumn;
import org.merit.model.Terms;

/** The rows that buses, lines, links and stores are written as. */
final class PartRows {
  private PartRows() {}

  /** A header and a row for each part. Of the optional columns, only those in use are there. */
  static List<List<Object>> of(EClass type, List<? extends EObject> parts) {
    List<PartColumn> columns =
        PartColumn.of(type).stream()
            .filter(
                column ->
                    column.isRequired()
                        || parts.stream().anyMatch(part -> !cell(column, part).equals("")))
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(columns.stream().<Object>map(PartRows::header).toList());
    parts.forEach(part -> rows.add(columns.stream().map(column -> cell(column, part)).toList()));
    return rows;
  }

  private static String header(PartColumn column) {
    String unit = Terms.unit(column.attribute());
    return column.key() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  private static Object cell(PartColumn column, EObject part) {
    return column
        .get(part)
        .filter(value -> !UnitRows.isList(value))
        .map(UnitRows::plain)
        .orElse("");
  }
}
