package org.merit.results.saved;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Schedule;
import org.merit.formats.Cases;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.AtomicFiles;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundSearch;
import org.merit.operations.solve.SolveArguments;
import org.merit.operations.solve.SolveResult;
import org.merit.results.Loop;
import org.merit.solver.Outcome;
import org.merit.solver.Parameter;
import org.merit.solver.Run;
import org.merit.solver.Settings;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.ReferenceSolver;

/** The network of {@link Loop}, where 10 of the 150 MW are a shunt. */
class SavedNetworkTest {
  private static final String CASE =
      """
    {"format": 2, "name": "loop", "units": [
      {"name": "G1", "bus": "A", "pmin": 0, "pmax": 200, "c0": 0, "c1": 10, "c2": 0},
      {"name": "G2", "bus": "B", "pmin": 0, "pmax": 200, "c0": 0, "c1": 30, "c2": 0}],
     "network": {"base_mva": 100,
      "buses": [{"name": "A"}, {"name": "B"}, {"name": "C", "load": 100, "shunt": 10}],
      "lines": [{"name": "AB", "from": "A", "to": "B", "x": 0.1}, {"name": "BC", "from": "B", "to": "C", "x": 0.1},
        {"name": "AC", "from": "A", "to": "C", "x": 0.1, "limit": 80}]}}
    """;

  private static final CaseReading SERIES =
      new CaseReading(Set.of(ReadOptions.Extra.NETWORK), ReadOptions.DcModel.SERIES);

  @TempDir Path folder = Path.of("");

  private record Priced() implements ReferenceSolver {
    @Override
    public String id() {
      return "priced";
    }

    @Override
    public String name() {
      return "Priced";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.NETWORK);
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of();
    }

    @Override
    public Outcome solve(DispatchProblem problem, Settings settings, Run run) {
      return new Outcome.Bounded(Schedule.ofMw(90, 60), 2700);
    }
  }

  private Path saved() throws Exception {
    SolveArguments order =
        new SolveArguments(
            new Priced(),
            Map.of(),
            1,
            1,
            Budget.UNLIMITED,
            OptionalDouble.of(140),
            Optional.empty(),
            "",
            Scenario.NONE.withReading(SERIES));
    LoadedCase loaded = order.scenario().load(JsonCaseFormat.parse("loop.json", CASE));
    SolveResult plain =
        SolveResult.of(
            order.request(loaded.problem(), folder, Map.of()).execute(() -> false),
            BoundSearch.NONE,
            () -> false);
    AuditedDispatch priced =
        AuditedDispatch.of(
            loaded.problem(), plain.audit().orElseThrow(), plain.boundResult(), Loop.prices(1));
    Path file = folder.resolve("result.json");
    AtomicFiles.write(
        file,
        new SavedSolve(
                new SolveResult(plain.series(), plain.boundResult(), Optional.of(priced)),
                order,
                loaded.model(),
                List.of())
            ::write);
    return file;
  }

  @Test
  void busPricesAndBindingLimitsComeBackWithoutASolver() throws Exception {
    NodalPrices read =
        Pair.read(saved(), Pair.NO_SOLVERS)
            .solved()
            .dispatch()
            .orElseThrow()
            .prices()
            .nodal(0)
            .orElseThrow();
    assertArrayEquals(new double[] {10, 30, 50}, read.busPrices());
    assertEquals(List.of(new NodalPrices.Binding(2, -1, 60)), read.bindings());
  }

  @Test
  void aResultFindsItsCaseThoughItsDemandIncludesTheShunt() throws Exception {
    Files.writeString(folder.resolve("loop.json"), CASE);
    CaseSearch search = new CaseSearch(Cases.standard(), SealedFile.read(saved()));
    assertEquals(OptionalDouble.of(140), search.find(List.of(folder)).orElseThrow().demandMw());
  }

  @Test
  void theReadingIsKeptForTheCommandButNotAskedOfAConvertedCase() throws Exception {
    assertEquals(
        List.of("--with", "network", "--dc-model", "series"),
        Pair.read(saved(), Pair.NO_SOLVERS).order().options().arguments());
    Files.writeString(folder.resolve("loop.json"), CASE);
    CaseSearch search = new CaseSearch(Cases.standard(), SealedFile.read(saved()));
    assertEquals(CaseReading.USUAL, search.find(List.of(folder)).orElseThrow().reading());
  }
}
