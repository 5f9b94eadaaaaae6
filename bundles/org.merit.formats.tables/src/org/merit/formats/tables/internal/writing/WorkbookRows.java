package org.merit.formats.tables.internal.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.formats.tables.internal.sheets.CaseSheet;
import org.merit.formats.tables.internal.sheets.NetworkSheets;
import org.merit.formats.tables.internal.sheets.SheetIndex;
import org.merit.model.CasePeriods;
import org.merit.model.CaseVersion;
import org.merit.model.SeriesSlot;
import org.merit.model.SeriesTitles;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;

/** The rows of each sheet of a case's workbook. */
public final class WorkbookRows {
  /** More numbers than this could unpack to a size that is refused when it is read. */
  private static final long MOST_SERIES_CELLS = 4_000_000;

  /** What has a sheet, or rows of a sheet, of its own. */
  private static final Set<EStructuralFeature> ON_SHEETS =
      Set.of(
          Literals.DISPATCH_CASE__UNITS,
          Literals.DISPATCH_CASE__PROFILE,
          Literals.DISPATCH_CASE__LOSS,
          Literals.DISPATCH_CASE__NETWORK,
          Literals.DISPATCH_CASE__STORAGE,
          Literals.GENERATING_UNIT__FUELS,
          Literals.LOSS_MODEL__BASE_MVA,
          Literals.LOSS_MODEL__QUADRATIC,
          Literals.LOSS_MODEL__LINEAR,
          Literals.LOSS_MODEL__CONSTANT);

  private WorkbookRows() {}

  /** Whether some sheet holds a feature's value. */
  public static boolean holds(EObject owner, EStructuralFeature feature) {
    return ON_SHEETS.contains(feature)
        || Terms.isOfGridPart(feature)
        || owner instanceof DispatchCase
            && feature instanceof EAttribute attribute
            && CaseSheet.ATTRIBUTES.contains(attribute)
        || UnitRows.holds(owner, feature)
        || owner instanceof GeneratingUnit && UnitRows.isList(owner.eGet(feature));
  }

  public static void requireRoom(DispatchCase model) throws IOException {
    long cells = SeriesSlot.listed(model).stream().mapToLong(slot -> slot.get().size()).sum();
    if (cells > MOST_SERIES_CELLS) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the series have %,d values, and a workbook holds at most %,d; use .json",
              cells,
              MOST_SERIES_CELLS));
    }
  }

  public static Map<String, List<List<Object>>> sheets(DispatchCase model) {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("units", UnitRows.of(model.getUnits(), Literals.GENERATING_UNIT, false));
    sheets.put(SheetIndex.CASE, ownValues(model));
    if (model.getNetwork() != null) {
      for (EReference list : NetworkSheets.LISTS) {
        List<EObject> parts =
            model.getNetwork().eContents().stream()
                .filter(part -> part.eContainingFeature() == list)
                .toList();
        // The sheet of buses is what says that there is a network.
        if (!parts.isEmpty() || list == GridPackage.Literals.NETWORK_MODEL__BUSES) {
          sheets.put(Terms.key(list), PartRows.of(list.getEReferenceType(), parts));
        }
      }
    }
    if (!model.getStorage().isEmpty()) {
      sheets.put(
          Terms.key(Literals.DISPATCH_CASE__STORAGE),
          PartRows.of(GridPackage.Literals.STORAGE_UNIT, model.getStorage()));
    }
    List<List<Object>> profile = new ArrayList<>();
    model.getProfile().forEach(demand -> profile.add(List.of(profile.size() + 1, demand)));
    sheets.put("profile", headed(List.of(CasePeriods.noun(model), "demand"), profile));
    sheets.put(SheetIndex.PERIODS, series(model));
    sheets.put("fuels", fuels(model));
    List<String> names = UnitNames.of(model);
    sheets.put(
        SheetIndex.POINTS,
        headed(
            List.of("unit", "output", "cost"),
            IntStream.range(0, names.size())
                .boxed()
                .flatMap(
                    i ->
                        model.getUnits().get(i).getPoints().stream()
                            .map(
                                point ->
                                    List.<Object>of(
                                        names.get(i), point.getOutput(), point.getCost())))
                .toList()));
    if (model.eIsSet(Literals.DISPATCH_CASE__LOSS)) {
      sheets.put("loss", loss(model.getLoss()));
    }
    sheets.values().removeIf(List::isEmpty);
    return sheets;
  }

  private static List<List<Object>> ownValues(DispatchCase model) {
    List<List<Object>> rows = new ArrayList<>();
    CaseVersion.toState(model).ifPresent(version -> rows.add(List.of("format", version)));
    for (EAttribute attribute : CaseSheet.ATTRIBUTES) {
      Object value = model.eIsSet(attribute) ? model.eGet(attribute) : "";
      if (attribute != Literals.DISPATCH_CASE__FORMAT
          && !value.equals("")
          && !UnitRows.isList(value)) {
        rows.add(List.of(Terms.key(attribute), UnitRows.plain(value)));
      }
    }
    if (model.getNetwork() != null && model.getNetwork().isSetBaseMva()) {
      rows.add(List.of(Terms.key(CaseSheet.BASE), model.getNetwork().getBaseMva()));
    }
    return rows;
  }

  private static List<List<Object>> series(DispatchCase model) {
    List<SeriesSlot> slots = SeriesSlot.listed(model);
    List<TimeSeries> lists = slots.stream().map(SeriesSlot::get).toList();
    List<Object> header = new ArrayList<>(List.of(CasePeriods.noun(model)));
    header.addAll(slots.stream().map(new SeriesTitles(model)::of).toList());
    int periods = lists.stream().mapToInt(TimeSeries::size).max().orElse(0);
    List<List<Object>> rows = new ArrayList<>();
    for (int period = 0; period < periods; period++) {
      List<Object> row = new ArrayList<>(List.of(period + 1));
      for (TimeSeries list : lists) {
        row.add(period < list.size() ? list.at(period) : "");
      }
      rows.add(row);
    }
    return headed(header, rows);
  }

  private static List<List<Object>> headed(List<Object> header, List<List<Object>> rows) {
    return rows.isEmpty() ? rows : Stream.concat(Stream.of(header), rows.stream()).toList();
  }

  private static List<List<Object>> fuels(DispatchCase model) {
    List<List<Object>> rows =
        UnitRows.of(
            model.getUnits().stream().flatMap(unit -> unit.getFuels().stream()).toList(),
            Literals.FUEL,
            false);
    rows.get(0).add(0, "unit");
    List<String> names = UnitNames.of(model);
    int row = 1;
    for (int i = 0; i < names.size(); i++) {
      for (int fuel = 0; fuel < model.getUnits().get(i).getFuels().size(); fuel++) {
        rows.get(row++).add(0, names.get(i));
      }
    }
    return row == 1 ? List.of() : rows;
  }

  private static List<List<Object>> loss(LossModel loss) {
    List<List<Object>> rows = new ArrayList<>();
    if (loss.isSetBaseMva()) {
      rows.add(labelled("base_mva", loss.getBaseMva()));
    }
    if (loss.eIsSet(Literals.LOSS_MODEL__QUADRATIC)) {
      for (double[] row : loss.getQuadratic().toArray()) {
        rows.add(labelled("B", row));
      }
    }
    if (loss.isSetLinear()) {
      rows.add(
          labelled("B0", loss.getLinear().stream().mapToDouble(Double::doubleValue).toArray()));
    }
    if (loss.isSetConstant()) {
      rows.add(labelled("B00", loss.getConstant()));
    }
    return rows;
  }

  private static List<Object> labelled(String label, double... numbers) {
    return Stream.<Object>concat(Stream.of(label), Arrays.stream(numbers).boxed()).toList();
  }
}
