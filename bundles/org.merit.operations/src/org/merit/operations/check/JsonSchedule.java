package org.merit.operations.check;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.formats.text.JsonValue;
import org.merit.model.CaseLimits;
import org.merit.operations.solve.AuditedDispatch;

/** Reads the decisions of a result of Merit's, or a bare list of outputs. */
final class JsonSchedule {
  private static final int MOST_RUNS = 10_000_000;

  private JsonSchedule() {}

  /** Parses a result, whose lists by period may be longer than a list of units. */
  static JsonValue parse(String file, String text) throws InputException {
    Json.ListLimit periods = new Json.ListLimit(CaseLimits.PERIODS, "periods");
    Map<String, Json.ListLimit> limits = new HashMap<>(Map.of("demand", periods));
    // A result's lists of lines, and its lists within lists, may be longer than any profile.
    if (!text.stripLeading().startsWith("{")) {
      limits.put("", periods);
    }
    Arrays.stream(Quantity.values())
        .filter(quantity -> quantity.scope() != Quantity.Scope.LINE)
        .forEach(quantity -> limits.put(quantity.key(), periods));
    limits.put("runs", new Json.ListLimit(MOST_RUNS, "runs"));
    for (Price price : Price.values()) {
      limits.put(price.key(), periods);
      limits.put(AuditedDispatch.basisKey(price), periods);
    }
    Json.Tree tree = Json.parseTree(file, text, limits);
    if (!tree.repeatedKeys().isEmpty()) {
      throw new InputException(tree.repeatedKeys());
    }
    return tree.root();
  }

  /** Returns each decision that the document states, by period. Sizes are not checked. */
  static Map<Quantity, double[][]> decisions(JsonValue root, DispatchProblem problem)
      throws InputException {
    JsonValue dispatch = root.isObject() ? root.get(Quantity.OUTPUT.key()) : root;
    if (dispatch.isNull()) {
      throw dispatch.error("this result has no dispatch to audit. Solve the case again.");
    }
    Map<Quantity, double[][]> decisions = new EnumMap<>(Quantity.class);
    decisions.put(Quantity.OUTPUT, byPeriod(dispatch));
    for (Quantity quantity :
        root.isObject() ? ScheduleFile.otherDecisions(problem) : List.<Quantity>of()) {
      Optional<JsonValue> given = root.find(quantity.key()).filter(value -> !value.isNull());
      if (given.isPresent()) {
        decisions.put(
            quantity,
            quantity == Quantity.ON
                ? states(given.get(), problem)
                : series(given.get(), quantity, problem));
      }
    }
    return decisions;
  }

  private static double[][] series(JsonValue given, Quantity quantity, DispatchProblem problem)
      throws InputException {
    boolean placed =
        quantity.scope() == Quantity.Scope.STORE
            ? quantity != Quantity.ENERGY
            : problem.network().isPresent();
    if (!given.isList() && placed && given.asNumber() == 0) {
      return new double[problem.periods()]
          [problem.width(quantity)]; // A lone 0 stands for them all.
    }
    double[][] values = given.isList() ? byPeriod(given) : new double[][] {{given.asNumber()}};
    return byEntry(values, problem.width(quantity));
  }

  /** With one entry a period, the inner lists may be left out. */
  private static double[][] byEntry(double[][] values, int width) {
    return width == 1 && values.length == 1
        ? Arrays.stream(values[0]).mapToObj(value -> new double[] {value}).toArray(double[][]::new)
        : values;
  }

  private static double[][] states(JsonValue list, DispatchProblem problem) throws InputException {
    List<JsonValue> periods = periods(list);
    double[][] on = new double[periods.size()][];
    for (int period = 0; period < on.length; period++) {
      List<JsonValue> units = periods.get(period).asList();
      on[period] = new double[units.size()];
      for (int unit = 0; unit < units.size(); unit++) {
        on[period][unit] = OnOff.of(units.get(unit));
      }
    }
    return byEntry(on, problem.size());
  }

  private static List<JsonValue> periods(JsonValue list) throws InputException {
    List<JsonValue> entries = list.asList();
    return !entries.isEmpty() && entries.get(0).isList() ? entries : List.of(list);
  }

  static double[][] byPeriod(JsonValue list) throws InputException {
    List<JsonValue> periods = periods(list);
    double[][] values = new double[periods.size()][];
    for (int period = 0; period < values.length; period++) {
      values[period] = periods.get(period).asNumbers();
    }
    return values;
  }
}
