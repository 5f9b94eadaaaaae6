package org.merit.formats.tables.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.merit.formats.text.CellText;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;

/** A unit table as text. It is read with any separator, and written with the format's own. */
abstract class TextTableFormat extends TableFormat {
  private final char separator;

  TextTableFormat(char separator) {
    this.separator = separator;
  }

  @Override
  public List<String> omissions(DispatchCase model) {
    List<String> omissions = new ArrayList<>();
    if (model.isSetDemand() || model.isSetProfile()) {
      omissions.add(
          "A unit table leaves out the "
              + (model.isSetProfile()
                  ? "load profile"
                  : "demand of " + UnitRows.spelt(model.getDemand()) + " MW")
              + ". Give --demand when you open it, or save as xlsx.");
    }
    if (model.eIsSet(Literals.DISPATCH_CASE__LOSS)) {
      omissions.add(
          "A unit table leaves out the loss coefficients. Save as xlsx or JSON to keep them.");
    }
    if (hasFuels(model)) {
      omissions.add(
          "A unit table cannot hold fuels, so this case cannot be written as one. Save as xlsx or JSON.");
    }
    if (model.eIsSet(Literals.DISPATCH_CASE__NAME)
        || model.eIsSet(Literals.DISPATCH_CASE__SOURCE)) {
      omissions.add("A unit table leaves out the case's name and source.");
    }
    return omissions;
  }

  @Override
  public void write(DispatchCase model, OutputStream out) throws IOException {
    if (hasFuels(model)) {
      throw new IOException(
          "a unit table cannot hold fuels, and these units would have no cost without them; use .xlsx or .json");
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    List<List<Object>> rows = UnitRows.ofUnits(model, true);
    // Excel takes a file without a byte-order mark for a legacy code page.
    if (rows.stream().anyMatch(row -> row.get(0).toString().chars().anyMatch(c -> c > 127))) {
      text.write('\ufeff');
    }
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    for (List<Object> row : rows) {
      format.printRecord(
          text,
          row.stream()
              .map(
                  value ->
                      value instanceof Double number
                          ? UnitRows.spelt(number)
                          : CellText.guarded(value.toString()))
              .toArray());
    }
    text.flush();
  }

  private static boolean hasFuels(DispatchCase model) {
    return model.getUnits().stream().anyMatch(unit -> !unit.getFuels().isEmpty());
  }
}
