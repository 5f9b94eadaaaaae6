package org.merit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.BuiltInCases;
import org.merit.formats.Cases;
import org.merit.formats.ReadOptions;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;
import org.merit.solver.runner.Gap;

/**
 * Commitment and storage from a cold start. The plain model runs at the same time, on the other
 * core.
 */
final class CommitmentRows {
  private static final Path PUBLIC = Path.of(System.getProperty("merit.shared"), "public");
  private static final double[] KAZARLIS = {
    563_937.687, 1_123_297.433, 2_242_575.497, 3_359_955.011, 4_480_324.003, 5_597_770.342
  };
  private static final double SCIGRID = 6_684_817.32;

  /** The best published cost and bound, from the repository new-aml-era. */
  private record Day(String file, double seconds, double percent, double best, double bound) {}

  private static final List<Day> DAYS =
      List.of(
          new Day("grid/pglib-uc/rts_gmlc_2020-01-27", 60, 0.2, 1_230_475.37, 1_230_407.98),
          new Day("grid/pglib-uc/rts_gmlc_2020-04-03", 60, 0.2, 2_042_621.12, 2_042_487.93),
          new Day("pglib-uc/rts_gmlc_2020-07-06", 60, 0.2, 3_729_194.92, 3_728_827.34),
          new Day("grid/pglib-uc/ca_2014-09-01_reserves_3", 120, 0.05, 48_408.95, 48_404.47),
          new Day("grid/pglib-uc/ferc_2015-01-01_hw", 600, 0.5, 41_483_005.57, 41_482_399.55));

  private record Pair(ColdSolve merit, PlainCommitment.Result plain) {}

  private CommitmentRows() {}

  static void kazarlis(Effort effort) throws Exception {
    Table table = new Table("Units", "Cost, $", "Merit, s", "Plain, s", "Plain's gap", "Target");
    for (int k = 0; k < KAZARLIS.length; k++) {
      int copies = Math.max(1, 2 * k);
      Pair pair = run(copiesOfKazarlis(copies), Gap.OPTIMAL, effort.seconds(60));
      table.row(
          "%d | %,.2f | %.1f | %.1f | %.1e | %s",
          10 * copies,
          pair.merit.cost(),
          pair.merit.seconds(),
          pair.plain.seconds(),
          Gap.of(pair.plain.cost(), pair.plain.bound()),
          Table.target(
              "the listed cost, proven in 60 s",
              pair.merit.proven()
                  && Math.abs(Gap.of(pair.merit.cost(), KAZARLIS[k])) <= Gap.OPTIMAL));
    }
  }

  static void pglib(Effort effort) throws Exception {
    Table table =
        new Table(
            "Case",
            "Seconds",
            "Cost, $",
            "Over the best",
            "Own gap",
            "Peak MB",
            "Plain, over the best",
            "Target");
    for (Day day :
        DAYS.stream().filter(each -> Files.exists(PUBLIC.resolve(each.file + ".json"))).toList()) {
      Pair pair =
          run(converted(day.file + ".json"), 1e-4, Math.max(20, effort.seconds(day.seconds)));
      ColdSolve merit = pair.merit;
      if (Math.min(merit.cost(), pair.plain.cost()) < day.bound || merit.lowerBound() > day.best) {
        throw new IllegalStateException(day + " contradicts " + pair);
      }
      double over = 100 * (merit.cost() / day.best - 1);
      table.row(
          "%s | %.0f of %.0f | %,.2f | %.3f%% | %.3f%% | %.0f | %s | %s",
          Path.of(day.file).getFileName(),
          merit.seconds(),
          day.seconds,
          merit.cost(),
          over,
          100 * merit.gap(),
          merit.peakMb(),
          Double.isFinite(pair.plain.cost())
              ? "%.3f%%".formatted(100 * (pair.plain.cost() / day.best - 1))
              : "no schedule",
          Table.target(day.percent + "%", over <= day.percent && merit.peakMb() <= 4096));
    }
  }

  static void systems(Effort effort) throws Exception {
    if (!Files.exists(PUBLIC.resolve("grid"))) {
      System.out.println("Skipped: the public cases are absent.");
      return;
    }
    Table table =
        new Table("Case", "Cost, $", "Merit, s", "Peak MB", "Plain, $", "Plain, s", "Target");
    Pair scigrid = run(converted("grid/pypsa/scigrid-de"), Gap.OPTIMAL, 60);
    row(
        table,
        "scigrid-de, 24 hours",
        scigrid,
        Table.target(
            "the listed cost in 10 s",
            scigrid.merit.seconds() <= 10
                && Math.abs(Gap.of(scigrid.merit.cost(), SCIGRID)) <= Gap.OPTIMAL));
    for (int days : new int[] {effort.count(7), effort.count(28)}) {
      Pair rolled =
          run(
              converted("grid/rts-gmlc", "--periods", "1-" + 24 * days),
              1e-4,
              600.0 * days / 28,
              "--set",
              "window=24");
      row(
          table,
          "RTS-GMLC, " + days + " days in windows",
          rolled,
          Table.target(
              "audited in " + 600 * days / 28 + " s", rolled.merit.seconds() <= 600.0 * days / 28));
    }
  }

  private static void row(Table table, String name, Pair pair, String target) {
    table.row(
        "%s | %,.2f | %.1f | %.0f | %s | %.1f | %s",
        name,
        pair.merit.cost(),
        pair.merit.seconds(),
        pair.merit.peakMb(),
        Double.isFinite(pair.plain.cost()) ? "%,.2f".formatted(pair.plain.cost()) : "no schedule",
        pair.plain.seconds(),
        target);
  }

  private static Pair run(Path file, double gap, double seconds, String... more) throws Exception {
    DispatchProblem problem = Cases.standard().read(file, ReadOptions.NONE).load().problem();
    FutureTask<PlainCommitment.Result> plain =
        new FutureTask<>(() -> PlainCommitment.solve(problem, gap, seconds));
    new Thread(plain).start();
    List<String> options =
        new ArrayList<>(List.of("--set", "gap=" + gap, "--time-limit", Double.toString(seconds)));
    options.addAll(List.of(more));
    return new Pair(ColdSolve.of(file, options.toArray(String[]::new)), plain.get());
  }

  private static Path converted(String name, String... options)
      throws IOException, InterruptedException {
    Path file =
        Launch.WORK.resolve(Path.of(name).getFileName() + String.join("", options) + ".json");
    List<String> arguments =
        new ArrayList<>(List.of("convert", PUBLIC.resolve(name).toString(), file.toString()));
    arguments.addAll(List.of(options));
    Launch.merit(arguments.toArray(String[]::new));
    return file;
  }

  /** Writes the ten units many times over, with as many times the demand and the reserve. */
  private static Path copiesOfKazarlis(int copies) throws Exception {
    DispatchCase model = BuiltInCases.load("kazarlis10").model();
    List<GeneratingUnit> ten = List.copyOf(model.getUnits());
    for (int k = 1; k < copies; k++) {
      model.getUnits().addAll(EcoreUtil.copyAll(ten));
    }
    model.getUnits().forEach(unit -> unit.setName(null));
    List<Double> demands = model.getProfile().stream().map(mw -> copies * mw).toList();
    model.getProfile().clear();
    model.getProfile().addAll(demands);
    model.setReserve(
        TimeSeries.ofList(model.getReserve().stream().map(mw -> copies * mw).toArray()));
    Path file = Launch.WORK.resolve("kazarlis" + 10 * copies + ".json");
    Cases.standard().save(model, file);
    return file;
  }
}
