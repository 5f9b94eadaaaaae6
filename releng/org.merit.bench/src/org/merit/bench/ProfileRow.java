package org.merit.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The public 24-hour cases with valve points, whose optima are open, at a time limit. */
final class ProfileRow {
  private ProfileRow() {}

  static void measure(Effort effort) throws Exception {
    Table table = new Table("Case", "Limit, s", "Cost, $", "Bound", "Gap", "Target");
    solve(
        table,
        "dynamic10",
        effort.seconds(30),
        "1,017,970 and 0.5%",
        solve -> solve.cost() <= 1_017_970 && solve.gap() <= 0.005);
    for (String name : List.of("dynamic5", "dynamic10_loss")) {
      solve(
          table,
          name,
          effort.seconds(10),
          "feasible, with a bound",
          solve -> Double.isFinite(solve.gap()));
    }
  }

  private static void solve(
      Table table, String name, double seconds, String target, Predicate<ColdSolve> met)
      throws Exception {
    Optional<Path> file = ColdSolve.publicCase(name);
    if (file.isEmpty()) {
      table.row("%s | | | | | skipped: the public data is absent", name);
      return;
    }
    ColdSolve solve = ColdSolve.of(file.get(), "--time-limit", Double.toString(seconds));
    table.row(
        "%s | %.0f | %,.0f | %,.0f | %.2f%% | %s",
        name,
        seconds,
        solve.cost(),
        solve.lowerBound(),
        100 * solve.gap(),
        Table.target(target, met.test(solve)));
  }
}
