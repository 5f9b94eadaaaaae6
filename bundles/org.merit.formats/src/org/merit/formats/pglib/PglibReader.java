package org.merit.formats.pglib;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Spelling;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.SourceLines;
import org.merit.formats.systems.SystemAccount;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.text.JsonValue;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;

/** Turns a pglib-uc case into Merit's. The library's MODEL.tex defines the keys. */
final class PglibReader {
  private static final String THERMAL = "thermal_generators";
  private static final String RENEWABLE = "renewable_generators";
  private static final List<String> KEYS =
      List.of("time_periods", "demand", "reserves", THERMAL, RENEWABLE);
  private static final List<String> RENEWABLE_KEYS =
      List.of("name", "power_output_minimum", "power_output_maximum");

  private final JsonValue root;
  private final DispatchCase model = CaseFactory.eINSTANCE.createDispatchCase();
  private final SourceLines lines = new SourceLines();

  /** A key that the library does not define is reported once, however many units have it. */
  private final Map<String, Finding> unknownKeys = new LinkedHashMap<>();

  PglibReader(JsonValue root) {
    this.root = root;
  }

  CaseDocument read(String shownName) throws InputException {
    noteUnknown(root, KEYS);
    model.getProfile().addAll(Arrays.stream(series(root.get("demand"))).boxed().toList());
    lines.put(model, root.get("demand").line());
    Optional<JsonValue> reserves = root.find("reserves");
    if (reserves.isPresent()) {
      SystemSeries.unlessZero(series(reserves.get())).ifPresent(model::setReserve);
    }
    for (Map.Entry<String, JsonValue> entry : root.get(THERMAL).asObject().entrySet()) {
      noteUnknown(entry.getValue(), PglibThermal.KEYS);
      add(new PglibThermal(entry.getKey(), entry.getValue()).unit(), entry.getValue());
    }
    if (root.find(RENEWABLE).isPresent()) {
      for (Map.Entry<String, JsonValue> entry : root.get(RENEWABLE).asObject().entrySet()) {
        noteUnknown(entry.getValue(), RENEWABLE_KEYS);
        add(renewable(entry.getKey(), entry.getValue()), entry.getValue());
      }
    }
    return new CaseDocument(
            shownName,
            model,
            lines,
            List.of(),
            List.of(SystemAccount.of(shownName, "a pglib-uc case", model)))
        .withNotes(List.copyOf(unknownKeys.values()));
  }

  private void add(GeneratingUnit unit, JsonValue source) {
    model.getUnits().add(unit);
    lines.put(unit, source.line());
  }

  private GeneratingUnit renewable(String name, JsonValue source) throws InputException {
    GeneratingUnit unit = CaseFactory.eINSTANCE.createGeneratingUnit();
    unit.setName(name);
    unit.setKind("renewable");
    SystemSeries.limit(
        unit,
        series(source.get("power_output_minimum")),
        series(source.get("power_output_maximum")),
        0);
    unit.setLinear(0);
    unit.setReserveMax(0);
    return unit;
  }

  private double[] series(JsonValue list) throws InputException {
    double[] values = list.asNumbers();
    int periods = root.get("time_periods").asInt();
    if (values.length != periods || periods == 0) {
      throw list.error(
          list.label()
              + " has "
              + values.length
              + " values, and \"time_periods\" is "
              + periods
              + ". Give one value for each period, and at least one period.");
    }
    return values;
  }

  private void noteUnknown(JsonValue object, List<String> known) throws InputException {
    object
        .asObject()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                unknownKeys.computeIfAbsent(
                    key,
                    each ->
                        Finding.warning(
                            "not-modelled",
                            value
                                .problem(
                                    value.label()
                                        + " is not a key of pglib-uc, and is left out."
                                        + Spelling.suggestion(key, known))
                                .text()));
              }
            });
  }
}
