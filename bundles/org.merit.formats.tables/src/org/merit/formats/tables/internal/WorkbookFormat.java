package org.merit.formats.tables.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.formats.CaseFormat;
import org.merit.formats.tables.ResultWorkbook;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.LossModel;
import org.osgi.service.component.annotations.Component;

/** A whole case as an xlsx workbook. */
@Component(service = CaseFormat.class)
public final class WorkbookFormat extends TableFormat {
  @Override
  public String name() {
    return "Excel workbook";
  }

  @Override
  public List<String> extensions() {
    return List.of("xlsx");
  }

  @Override
  public List<String> omissions(DispatchCase model) {
    boolean control =
        sheets(model).values().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .anyMatch(
                value ->
                    value instanceof String text
                        && text.chars()
                            .anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r'));
    return control ? List.of("A workbook leaves out the control characters in names.") : List.of();
  }

  @Override
  public void write(DispatchCase model, OutputStream out) throws IOException {
    ResultWorkbook.write(out, sheets(model));
  }

  private static Map<String, List<List<Object>>> sheets(DispatchCase model) {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    sheets.put("units", UnitRows.ofUnits(model, false));
    sheets.put(
        Book.CASE,
        Stream.of(
                Literals.DISPATCH_CASE__FORMAT,
                Literals.DISPATCH_CASE__NAME,
                Literals.DISPATCH_CASE__SOURCE,
                Literals.DISPATCH_CASE__DEMAND)
            .filter(model::eIsSet)
            .filter(key -> !model.eGet(key).equals(""))
            .map(key -> List.<Object>of(Terms.key(key), model.eGet(key)))
            .toList());
    List<List<Object>> profile = new ArrayList<>();
    model.getProfile().forEach(demand -> profile.add(List.of(profile.size() + 1, demand)));
    sheets.put("profile", headed(List.of("hour", "demand"), profile));
    sheets.put("fuels", fuels(model));
    List<String> names = UnitNames.of(model);
    sheets.put(
        Book.POINTS,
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

  private static List<List<Object>> headed(List<Object> header, List<List<Object>> rows) {
    return rows.isEmpty() ? rows : Stream.concat(Stream.of(header), rows.stream()).toList();
  }

  private static List<List<Object>> fuels(DispatchCase model) {
    List<List<Object>> rows =
        UnitRows.of(
            model.getUnits().stream().flatMap(unit -> unit.getFuels().stream()).toList(),
            List.of(Key.C3, Key.E, Key.F));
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
