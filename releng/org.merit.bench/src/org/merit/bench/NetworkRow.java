package org.merit.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Network;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.matpower.internal.MatpowerFormat;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/** Dispatch over public networks: against the plain model with angles, and from a cold start. */
final class NetworkRow {
  private static final Path PUBLIC = Path.of(System.getProperty("merit.shared"), "public");
  private static final Path CASE_1354 =
      PUBLIC.resolve("grid/pglib-opf/pglib_opf_case1354_pegase.m");
  private static final Path CASE_10000 = PUBLIC.resolve("grid/pglib-opf/pglib_opf_case10000_goc.m");
  private static final List<Path> LARGE =
      List.of(
          CASE_1354,
          PUBLIC.resolve("matpower/pglib_opf_case2000_goc.m"),
          PUBLIC.resolve("grid/pglib-opf/pglib_opf_case2000_goc__api.m"),
          CASE_10000);

  private NetworkRow() {}

  static void measure(Effort effort) throws Exception {
    if (!LARGE.stream().allMatch(Files::exists)) {
      System.out.println("Skipped: the public cases are absent.");
      return;
    }
    Table table =
        new Table(
            "Case", "Cost, $/h", "Binding limits", "Merit, ms", "Plain, ms", "Merit is faster by");
    double product = 1;
    double least = Double.POSITIVE_INFINITY;
    for (Path file : LARGE) {
      double ratio =
          compare(
              table,
              file.getFileName().toString().replaceAll("pglib_opf_|\\.m", ""),
              read(file),
              effort);
      product *= ratio;
      least = Math.min(least, ratio);
    }
    for (Path file : List.of(CASE_1354, CASE_10000)) {
      String name = file.getFileName().toString().replaceAll("pglib_opf_|\\.m", "");
      least = Math.min(least, compare(table, name + ", tightened", tightened(read(file)), effort));
    }
    double mean = Math.pow(product, 1.0 / LARGE.size());
    table.row(
        "Geometric mean of the public cases | | | | | %.1fx; %s",
        mean, Table.target("5x", mean >= 5));
    table.row("Least of all | | | | | %.2fx; %s", least, Table.target("0.67x", least >= 1 / 1.5));
    cold();
  }

  private static void cold() throws Exception {
    ColdSolve large = ColdSolve.of(CASE_10000, "--with", "network");
    ColdSolve secure =
        ColdSolve.of(CASE_1354, "--with", "network", "--outages", "all", "--shed-price", "10000");
    Table table = new Table("Case", "Cost, $/h", "Cold, s", "Peak MB", "Target");
    table.row(
        "case10000_goc | %,.2f | %.2f | %.0f | %s",
        large.cost(),
        large.seconds(),
        large.peakMb(),
        Table.target(
            "proven in 3 s and 1 GB",
            large.proven() && large.seconds() <= 3 && large.peakMb() <= 1024));
    table.row(
        "case1354_pegase, all outages, shedding | %,.2f | %.2f | %.0f | %s",
        secure.cost(),
        secure.seconds(),
        secure.peakMb(),
        Table.target("proven in 20 s", secure.proven() && secure.seconds() <= 20));
  }

  /** The two take turns. Merit's time includes its factorisation, audit and prices. */
  private static double compare(Table table, String name, DispatchProblem problem, Effort effort)
      throws Exception {
    long warm = System.nanoTime() + (long) effort.seconds(3e9);
    RunResult run = solve(problem);
    while (System.nanoTime() < warm) {
      new PlainAngles(problem).solve();
      run = solve(problem);
    }
    double[][] seconds = new double[2][effort.count(5)];
    for (int k = 0; k < seconds[0].length; k++) {
      long start = System.nanoTime();
      run = solve(problem);
      long between = System.nanoTime();
      double plain = new PlainAngles(problem).solve();
      seconds[0][k] = (between - start) / 1e9;
      seconds[1][k] = (System.nanoTime() - between) / 1e9;
      if (run.status() != Status.OPTIMAL
          || Math.abs(Gap.of(plain, run.cost().orElseThrow())) > 2 * Gap.OPTIMAL) {
        throw new IllegalStateException(
            name + ": " + run.status() + " at " + run.cost() + ", against " + plain);
      }
    }
    double merit = Timing.median(seconds[0]);
    double plain = Timing.median(seconds[1]);
    table.row(
        "%s | %,.2f | %d | %,.0f | %,.0f | %.1fx",
        name,
        run.cost().orElseThrow(),
        run.prices().nodal(0).orElseThrow().bindings().size(),
        1e3 * merit,
        1e3 * plain,
        plain / merit);
    return plain / merit;
  }

  /** A fresh network, so that no factorisation is left over from the last run. */
  private static RunResult solve(DispatchProblem problem) {
    return Tasks.exact(withLines(problem, problem.network().orElseThrow().lines()))
        .run(1, RunMonitor.NONE);
  }

  /**
   * Makes hundreds of limits bind, which is the worst case for shift factors. Six lines in ten get
   * little more room than they need when every unit runs at the same share of its range.
   */
  private static DispatchProblem tightened(DispatchProblem problem) {
    Network network = problem.network().orElseThrow();
    double least = problem.units().stream().mapToDouble(Unit::minMw).sum();
    double share =
        (problem.demandMw() - least)
            / (problem.units().stream().mapToDouble(Unit::maxMw).sum() - least);
    double[] flows =
        network.flowsMw(
            problem,
            Schedule.ofMw(
                problem.units().stream()
                    .mapToDouble(unit -> unit.minMw() + share * (unit.maxMw() - unit.minMw()))
                    .toArray()),
            0);
    SplittableRandom random = new SplittableRandom(1);
    List<Line> lines = new ArrayList<>();
    for (Line line : network.lines()) {
      double needed = 1.1 * Math.abs(flows[lines.size()]) + 2;
      double limit = random.nextDouble() < 0.6 ? needed : Math.max(needed, line.limitMw());
      lines.add(
          new Line(
              line.name(),
              line.from(),
              line.to(),
              line.mwPerRadian(),
              line.shift(),
              limit,
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              limit,
              line.inService(),
              false));
    }
    return withLines(problem, lines);
  }

  private static DispatchProblem withLines(DispatchProblem problem, List<Line> lines) {
    Network network = problem.network().orElseThrow();
    return problem.with(
        Network.of(
            network.buses(),
            lines,
            network.links(),
            IntStream.range(0, problem.size()).map(network::busOf).toArray()));
  }

  private static DispatchProblem read(Path file) throws InputException {
    return Cases.standard(new MatpowerFormat())
        .read(file, ReadOptions.NONE.withExtra(ReadOptions.Extra.NETWORK))
        .load()
        .problem();
  }
}
