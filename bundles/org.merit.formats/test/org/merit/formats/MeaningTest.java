package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Unit;

/** What the keys of a file mean for the problem, against hand calculations. */
class MeaningTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'pmin': -5, 'pmax': 5, 'c0': 1, 'c1': -2, 'c2': 3, 'c3': 4 | 2 | 41
      'pmin': 7, 'pmax': 7, 'c1': 0 | 7 | 0
      'pmin': 1, 'pmax': 9, 'e': 10, 'f': 0.5235987755982988 | 2 | 5
      'pmin': 0, 'pmax': 9, 'points': [[0, 0], [4, 20], [10, 26]] | 7 | 23
      'pmin': 4, 'pmax': 4, 'points': [[4, 20]] | 4 | 20
      'pmin': 0, 'pmax': 9, 'fuels': [{'pmin': 0, 'pmax': 6, 'c1': 3}, {'pmin': 4, 'pmax': 9, 'c1': 2}] | 5 | 10
      'pmin': 0, 'pmax': 9, 'fuels': [{'pmin': 0, 'pmax': 4, 'c1': 3}, {'pmin': 4, 'pmax': 9, 'e': 10, 'f': 0.5235987755982988}] | 5 | 5
      'pmin': 0, 'pmax': 9, 'c1': 1, 'zones': [[4, 8], [1, 5]] | 9 | 9
      'pmin': 5, 'pmax': 9, 'c0': 100, 'in_service': false | 0 | 0
      """)
  void aUnitCostsWhatItsFormulaSays(String members, double outputMw, double cost)
      throws InputException {
    LoadedCase loaded = Samples.parse(Samples.withUnit(members)).load();
    assertEquals(List.of(), loaded.warnings());
    assertEquals(cost, loaded.problem().units().get(1).cost(outputMw), 1e-12);
  }

  @Test
  void anAbsentRampIsNoLimitAndZeroIsOne() throws InputException {
    Unit unit =
        Samples.parse(Samples.withUnit("'pmin': 0, 'pmax': 9, 'p0': 4, 'ramp_up': 0"))
            .load()
            .problem()
            .units()
            .get(1);
    assertEquals(RampLimits.from(4, 0, Double.POSITIVE_INFINITY), unit.ramp());
  }

  @Test
  void anAbsentLossTermIsZero() throws InputException {
    DispatchProblem problem =
        Samples.parse(Samples.withLoss("'base_mva': 100, 'B0': [0.1, 0.2], 'B00': 0.01"))
            .load()
            .problem();
    assertEquals(1 + 4 + 1, problem.losses().totalMw(new double[] {10, 20}), 1e-12);
  }

  @Test
  void aListOfOneHourStaysAProfile() throws InputException, IOException {
    LoadedCase loaded =
        Samples.parse("{'units': [" + Samples.UNIT + "],\n'demand': [5000]}").load();
    assertTrue(loaded.problem().isProfile());
    assertEquals("a.json:2", loaded.demandLocation());
    assertTrue(Samples.save(loaded.model()).contains("\"demand\": [5000]"));
  }

  @Test
  void absentNamesComeFromTheFileAndThePosition() throws InputException {
    DispatchProblem problem =
        Samples.parse(
                "{'demand': 1, 'units': [U, {'name': 'G3', 'pmin': 0, 'pmax': 1}, U]}"
                    .replace("U", Samples.UNIT))
            .load()
            .problem();
    assertEquals("a", problem.name());
    assertEquals(List.of("G1", "G3", "G3_2"), problem.units().stream().map(Unit::name).toList());
  }

  @Test
  void theLargestFleetAndTheLargestMatrixLoad() throws InputException {
    assertEquals(
        100_000,
        Samples.parse("{'demand': 1, 'units': " + list(Samples.UNIT, 100_000) + "}")
            .load()
            .problem()
            .size());
    String text =
        "{'demand': 1, 'units': "
            + list(Samples.UNIT, 2000)
            + ", 'loss': {'base_mva': 100, 'B': "
            + list(list("1", 2000), 2000)
            + "}}";
    assertEquals(0.01, Samples.parse(text).load().problem().losses().quadratic(1999, 1999));
  }

  private static String list(String entry, int count) {
    return "[" + String.join(",", Collections.nCopies(count, entry)) + "]";
  }
}
