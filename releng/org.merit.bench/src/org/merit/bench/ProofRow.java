package org.merit.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.BuiltInCases;
import org.merit.formats.Cases;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Status;

/** The time to a proven optimum: of the standard cases, of harder ones, and against a MILP. */
final class ProofRow {
  private ProofRow() {}

  static void measure(Effort effort) throws Exception {
    standard(effort);
    harder();
    againstMilp(effort);
  }

  private static void standard(Effort effort) throws Exception {
    Map<String, DispatchProblem> cases = new LinkedHashMap<>();
    BuiltInCases.names().forEach(name -> cases.put(name, Tasks.builtIn(name)));
    cases.values().removeIf(DispatchProblem::isProfile);
    for (String name : List.of("korea140_convex", "korea140_nonconvex", "korea140_valve_noramp")) {
      for (Path file : ColdSolve.publicCase(name).stream().toList()) {
        cases.put(file.toString(), Cases.standard().read(file).load().problem());
      }
    }
    Table table = new Table("Case", "Cost, $/h", "Warm, ms", "Cold, ms", "Target");
    for (Map.Entry<String, DispatchProblem> each : cases.entrySet()) {
      RunResult warm = Timing.warm(Tasks.exact(each.getValue()), effort);
      ColdSolve cold = ColdSolve.of(each.getKey());
      boolean met =
          warm.status() == Status.OPTIMAL
              && warm.seconds() <= 0.1
              && cold.proven()
              && cold.seconds() < 1;
      table.row(
          "%s | %,.4f | %.2f | %.0f | %s",
          each.getValue().name(),
          cold.cost(),
          1e3 * warm.seconds(),
          1e3 * cold.seconds(),
          Table.target("proven in 100 ms warm, 1 s cold", met));
    }
  }

  private static void harder() throws Exception {
    Map<String, ColdSolve> solves = new LinkedHashMap<>();
    for (int demandMw = 6000; demandMw <= 12_000; demandMw += 1000) {
      solves.put(
          "valve40 at %,d MW".formatted(demandMw),
          ColdSolve.of("valve40", "--demand", Integer.toString(demandMw)));
    }
    solves.put("valve40, 16 copies", ColdSolve.of(CaseFiles.copies(16)));
    solves.put("10,000 random units", ColdSolve.of(CaseFiles.random(10_000)));
    Table table = new Table("Case", "Status", "Gap", "Cold, s", "Peak MB", "Target");
    solves.forEach(
        (name, solve) ->
            table.row(
                "%s | %s | %.1e | %.2f | %.0f | %s",
                name,
                solve.status(),
                solve.gap(),
                solve.seconds(),
                solve.peakMb(),
                Table.target(
                    "proven in 5 s and 1 GB",
                    solve.proven() && solve.seconds() <= 5 && solve.peakMb() <= 1024)));
  }

  private static void againstMilp(Effort effort) {
    DispatchProblem problem = Tasks.builtIn("valve40");
    RunResult merit = Timing.warm(Tasks.exact(problem), effort);
    // Before the table, as HiGHS prints a banner in each round.
    System.out.println();
    Map<String, Milp.Result> peers = new LinkedHashMap<>();
    for (String backend : List.of("SCIP", "HIGHS")) {
      peers.put(backend, new Milp(backend, problem).solve(effort.seconds(60)));
    }
    Table table =
        new Table("valve40 by", "Cost", "Bound", "Seconds", "Merit is faster by", "Target");
    table.row(
        "Merit | %,.4f | %,.4f | %.4f | | ",
        merit.cost().orElseThrow(), merit.lowerBound().orElseThrow(), merit.seconds());
    for (String backend : peers.keySet()) {
      Milp.Result peer = peers.get(backend);
      double ratio = peer.seconds() / merit.seconds();
      table.row(
          "%s, %d rounds | %,.4f | %,.4f | %.1f | %s%,.0fx | %s",
          backend,
          peer.rounds(),
          peer.cost(),
          peer.lowerBound(),
          peer.seconds(),
          peer.proven() ? "" : "at least ",
          ratio,
          Table.target("100x", merit.status() == Status.OPTIMAL && ratio >= 100));
    }
  }
}
