package org.merit.formats.tables.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.dispatch.Figures;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.writing.UnitRows;
import org.merit.model.CaseDemand;
import org.merit.model.FeatureUse;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.LossModel;
import org.merit.text.CellText;
import org.merit.text.Numerals;

/** A unit table as text. It is read with any separator, and written with the format's own. */
abstract class TextTableFormat extends TableFormat {
  private final char separator;

  TextTableFormat(char separator) {
    this.separator = separator;
  }

  @Override
  public List<String> omissions(DispatchCase model) {
    List<String> omissions = new ArrayList<>();
    networkOmission(model).ifPresent(omissions::add);
    if (CaseDemand.isKnown(model) && !keepsLoad(model)) {
      omissions.add(
          "A unit table leaves out the "
              + (CaseDemand.isProfile(model)
                  ? "load profile"
                  : "demand of " + Numerals.spelt(model.getDemand()) + " MW")
              + ". Give --demand when you open it, or save as xlsx.");
    }
    if (model.eIsSet(Literals.DISPATCH_CASE__LOSS)) {
      omissions.add(
          "A unit table leaves out the loss coefficients. Save as xlsx or JSON to keep them.");
    }
    if (model.getUnits().stream().anyMatch(unit -> unit.getCommitment() != null)) {
      omissions.add(
          "A unit table has columns for commitment, but they are read back only on request. Give --with commitment when you open it, or save as xlsx.");
    }
    if (hasFuels(model)) {
      omissions.add(
          "A unit table cannot hold fuels, so this case cannot be written as one. Save as xlsx or JSON.");
    }
    if (model.eIsSet(Literals.DISPATCH_CASE__NAME)
        || model.eIsSet(Literals.DISPATCH_CASE__SOURCE)) {
      omissions.add("A unit table leaves out the case's name and source.");
    }
    omissions.addAll(otherOmissions(model));
    return omissions;
  }

  private static Optional<String> networkOmission(DispatchCase model) {
    if (model.getNetwork() != null) {
      return Optional.of(
          "A unit table leaves out the network"
              + (keepsLoad(model)
                  ? ", and keeps its load of " + Figures.mw(loadMw(model)) + " as the demand"
                  : "")
              + ". Save as xlsx or JSON to keep the buses and lines.");
    }
    return model.getUnits().stream().anyMatch(unit -> unit.getBus() != null)
        ? Optional.of("A unit table has the column bus, but it is not read back without a network.")
        : Optional.empty();
  }

  /** Names whatever else the model has and a unit's row cannot hold. */
  private static List<String> otherOmissions(DispatchCase model) {
    List<String> omissions = new ArrayList<>();
    for (boolean listed : List.of(false, true)) {
      List<EStructuralFeature> others =
          FeatureUse.where(
              model,
              (owner, feature) ->
                  isOtherOmission(owner, feature)
                      && UnitRows.isList(owner.eGet(feature)) == listed);
      if (!others.isEmpty()) {
        omissions.add(
            "A unit table leaves out "
                + (listed ? "the lists by period of " : "")
                + FeatureUse.keys(others)
                + ". Save as xlsx or JSON instead.");
      }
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
    List<List<Object>> rows = UnitRows.of(model.getUnits(), Literals.GENERATING_UNIT, true);
    if (keepsLoad(model)) {
      Object demand = loadMw(model);
      rows.forEach(row -> row.add(row == rows.get(0) ? ColumnKey.DEMAND.word() : demand));
    }
    // Excel takes a file without a byte-order mark for a legacy code page.
    if (rows.stream()
        .flatMap(List::stream)
        .anyMatch(cell -> cell instanceof String words && words.chars().anyMatch(c -> c > 127))) {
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
                          ? Numerals.spelt(number)
                          : CellText.guarded(value.toString()))
              .toArray());
    }
    text.flush();
  }

  /** Without its buses, nothing else would say what the load of a network was. */
  private static boolean keepsLoad(DispatchCase model) {
    return model.getNetwork() != null && !CaseDemand.isProfile(model);
  }

  private static double loadMw(DispatchCase model) {
    return CaseDemand.mw(model)[0] + CaseDemand.shuntMw(model);
  }

  private static boolean isOtherOmission(EObject owner, EStructuralFeature feature) {
    return !UnitRows.holds(owner, feature)
        && !isAccountedFor(feature)
        && !(owner instanceof LossModel)
        && !Terms.isOfGridPart(feature);
  }

  /**
   * Whether it is the table itself, or has a sentence of its own among the omissions. Not a
   * constant, which would make every command wait for EMF.
   */
  private static boolean isAccountedFor(EStructuralFeature feature) {
    return List.of(
            Literals.DISPATCH_CASE__FORMAT,
            Literals.DISPATCH_CASE__UNITS,
            Literals.DISPATCH_CASE__NAME,
            Literals.DISPATCH_CASE__SOURCE,
            Literals.DISPATCH_CASE__DEMAND,
            Literals.DISPATCH_CASE__PROFILE,
            Literals.DISPATCH_CASE__LOSS,
            Literals.DISPATCH_CASE__NETWORK,
            Literals.GENERATING_UNIT__FUELS)
        .contains(feature);
  }

  private static boolean hasFuels(DispatchCase model) {
    return model.getUnits().stream().anyMatch(unit -> !unit.getFuels().isEmpty());
  }
}
