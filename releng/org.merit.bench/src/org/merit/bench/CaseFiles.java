package org.merit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.Unit;
import org.merit.dispatch.ValvePoints;
import org.merit.formats.text.Json;

/** Larger cases, written for the command line. They have no losses and no zones. */
final class CaseFiles {
  private CaseFiles() {}

  /** Writes valve40 many times over, at as many times its demand. */
  static Path copies(int count) throws IOException {
    DispatchProblem one = Tasks.builtIn("valve40");
    List<Unit> units =
        Collections.nCopies(count, one.units()).stream().flatMap(List::stream).toList();
    return write("copies" + count, units, Double.toString(count * one.demandMw()));
  }

  /** Writes valve-point units in the ranges of valve40's, loaded to 60% of their span. */
  static Path random(int size) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Unit> units = new ArrayList<>();
    double demandMw = 0;
    for (int i = 0; i < size; i++) {
      double minMw = random.nextDouble(10, 250);
      double spanMw = random.nextDouble(50, 400);
      Polynomial polynomial =
          Polynomial.of(
              random.nextDouble(100, 1000),
              random.nextDouble(5, 13),
              random.nextDouble(1e-4, 0.02));
      ValvePoints valves =
          new ValvePoints(random.nextDouble(80, 300), random.nextDouble(0.035, 0.1), minMw);
      units.add(Unit.of("G", minMw, minMw + spanMw, CostCurve.of(polynomial, valves)));
      demandMw += minMw + 0.6 * spanMw;
    }
    return write("random" + size, units, Double.toString(demandMw));
  }

  /** Writes gaing15_day's units and ramps alone, which are convex, over many days. */
  static Path convex(int days) throws IOException {
    return write(
        "convex" + days,
        Tasks.builtIn("gaing15_day").units(),
        "[" + String.join(",", hours(days)) + "]");
  }

  /** Writes the demands of many days as a profile's file. */
  static Path load(int days) throws IOException {
    return Files.writeString(
        Launch.WORK.resolve("load" + days + ".csv"),
        "demand\n" + String.join("\n", hours(days)) + "\n");
  }

  /** Returns gaing15_day's load curve, each day up to 5% lower. */
  private static List<String> hours(int days) {
    DispatchProblem day = Tasks.builtIn("gaing15_day");
    double[] shares = new SplittableRandom(1).doubles(days, 0.95, 1).toArray();
    return IntStream.range(0, 24 * days)
        .mapToObj(hour -> Long.toString(Math.round(shares[hour / 24] * day.demandMw(hour % 24))))
        .toList();
  }

  private static Path write(String name, List<Unit> units, String demand) throws IOException {
    String list =
        IntStream.range(0, units.size())
            .mapToObj(i -> json("G" + (i + 1), units.get(i)))
            .collect(Collectors.joining(",\n"));
    return Files.writeString(
        Launch.WORK.resolve(name + ".json"),
        "{\"name\": \"%s\", \"demand\": %s, \"units\": [%s]}".formatted(name, demand, list));
  }

  private static String json(String name, Unit unit) {
    CostSegment formula = unit.curve().segments().get(0);
    Map<String, Double> fields = new LinkedHashMap<>();
    fields.put("pmin", unit.minMw());
    fields.put("pmax", unit.maxMw());
    fields.put("c0", formula.polynomial().constant());
    fields.put("c1", formula.polynomial().linear());
    fields.put("c2", formula.polynomial().quadratic());
    if (formula.valves().isPresent()) {
      fields.put("e", formula.valves().amplitude());
      fields.put("f", formula.valves().frequency());
    }
    if (unit.ramp().isLimited()) {
      fields.put("ramp_up", unit.ramp().upMw());
      fields.put("ramp_down", unit.ramp().downMw());
    }
    StringJoiner text = new StringJoiner(", ", "{\"name\": \"" + name + "\", ", "}");
    fields.forEach((key, value) -> text.add(Json.quote(key) + ": " + value));
    return text.toString();
  }
}
