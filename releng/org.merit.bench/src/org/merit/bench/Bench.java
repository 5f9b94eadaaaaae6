package org.merit.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the rows that are named, or all of them, and prints each as Markdown. */
public final class Bench {
  private interface Row {
    void measure(Effort effort) throws Exception;
  }

  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    Map<String, Row> rows = new LinkedHashMap<>();
    rows.put("evaluation", EvaluationRow::measure);
    rows.put("inference", InferenceRow::measure);
    rows.put("quality", QualityRow::measure);
    rows.put("proof", ProofRow::measure);
    rows.put("startup", StartupRow::measure);
    rows.put("threads", StudyRows::threads);
    rows.put("scaling", ScalingRow::measure);
    rows.put("profiles", ProfileRow::measure);
    rows.put("network", NetworkRow::measure);
    rows.put("kazarlis", CommitmentRows::kazarlis);
    rows.put("commitment", CommitmentRows::pglib);
    rows.put("systems", CommitmentRows::systems);

    List<String> names = new ArrayList<>(List.of(arguments));
    Effort effort = names.remove("--quick") ? Effort.QUICK : Effort.FULL;
    if (!rows.keySet().containsAll(names)) {
      System.err.println("Usage: ./build bench [--quick] [ROW...]");
      System.err.println("The rows are " + String.join(", ", rows.keySet()) + ".");
      System.exit(2);
    }
    System.out.printf(
        "Java %s, %s on %s, %d cores%s%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        effort == Effort.QUICK ? ". A quick run: its figures mean nothing." : "");
    for (String name : names.isEmpty() ? rows.keySet() : names) {
      System.out.printf("%n## %s%n", name);
      rows.get(name).measure(effort);
    }
  }
}
