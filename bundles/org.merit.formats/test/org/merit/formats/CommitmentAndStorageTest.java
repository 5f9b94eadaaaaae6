package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Store;
import org.merit.formats.scenario.Scenario;
import org.merit.model.CaseChanges;
import org.merit.model.cases.DispatchCase;

/** Commitment and stores in JSON: what they mean, what is refused, and what options do to them. */
class CommitmentAndStorageTest {
  private static final String STORE = "'name': 'Lake', 'charge_max': 10, 'discharge_max': 20";
  private static final String WHOLE =
      """
      {'demand': [50, 60, 70], 'units': [
      {'name': 'Oak', 'pmin': 20, 'pmax': 100, 'c1': 1, 'p0': 0, 'ramp_up': 5, 'bus': 7,
       'commitment': {'min_up': 2, 'min_down': 3, 'initial': -4, 'start_costs': [[3, 10], [6, 30]],
         'stop_cost': 5, 'start_max': 60, 'stop_max': 70, 'must_run': true}}],
      'network': {'buses': [{'name': 7, 'load': 1}]},
      'storage': [{'name': 'Lake', 'bus': 7, 'charge_max': 10, 'discharge_max': 20, 'energy_max': [40, 25, 50],
        'energy_min': 1, 'energy0': 8, 'energy_end': 30, 'charge_efficiency': 0.9, 'discharge_efficiency': 0.8,
        'standing_loss': 0.01, 'inflow': [1, 2, 3], 'c1': 4}]}""";

  @Test
  void everyKeyReachesTheProblemAndIsSavedAgain() throws Exception {
    LoadedCase loaded = Samples.parse(WHOLE).load();
    assertEquals(List.of(), loaded.warnings());
    assertEquals(
        new Commitment(
            2,
            3,
            -4,
            List.of(new Commitment.StartCost(3, 10), new Commitment.StartCost(6, 30)),
            5,
            60,
            70,
            true),
        loaded.problem().units().get(0).commitment().orElseThrow());
    Store store = loaded.problem().stores().get(0);
    assertEquals(
        List.of(new Store.Way(10, 0.9), new Store.Way(20, 0.8)),
        List.of(store.charge(), store.discharge()));
    assertEquals(
        List.of(1.0, 25.0, 8.0, 30.0, 3.0, 0.01, 4.0),
        List.of(
            store.leastMwh(0, 3),
            store.levels().most().at(1),
            store.levels().first().orElseThrow(),
            store.leastMwh(2, 3),
            store.inflowMw().at(2),
            store.standingLoss(),
            store.price()));
    DispatchCase again = Samples.parse(Samples.save(loaded.model())).model();
    assertEquals(2, again.getFormat());
    again.unsetFormat();
    assertTrue(EcoreUtil.equals(loaded.model(), again));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'initial': 0 | unit Oak: initial is 0
      'min_up': -1 | unit Oak: min_up of -1 h is negative
      'min_down': 1e308 | unit Oak: min_down is too large
      'stop_cost': -2 | unit Oak: stop_cost of -2 $ is negative
      'start_costs': [[4, 9], [2, 10]] | unit Oak, start cost 2: 2 h is under the 4 h
      'start_costs': [[2, 9], [4, 8]] | unit Oak, start cost 2: 8 $ is under the 9 $
      'start_costs': [[1, -9]] | unit Oak, start cost 1: cost of -9 $ is negative
      'minup': 1 | unit Oak
      """)
  void aFaultyCommitmentIsRefused(String members, String start) {
    Samples.assertSays("a.json:3: " + start, Samples.refusal(unit("", members)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'energy0': 0 | energy_max is missing
      'energy_max': [1, 2] | energy_max has 2 values for 3 hours
      'energy_max': 5, 'inflow': [0, -1, 0] | inflow of -1 MW in hour 2 is negative
      'energy_max': 5, 'charge_efficiency': 90 | charge_efficiency of 90 is above 1
      'energy_max': 5, 'discharge_efficiency': 0 | discharge_efficiency of 0 is not above 0
      'energy_max': 5, 'standing_loss': 1 | standing_loss of 1 is not under 1
      'energy_max': [5, 2, 5], 'energy_min': 3 | energy_min of 3 MWh is above energy_max of 2 MWh in hour 2
      'energy_max': [9, 9, 5], 'energy_end': 6 | energy_end of 6 MWh is above energy_max of 5 MWh in hour 3
      'energy_max': 5, 'cyclic': true, 'energy_end': 1 | it has both cyclic and energy_end
      """)
  void aFaultyStoreIsRefused(String members, String start) {
    Samples.assertSays("a.json:2: store Lake: " + start, Samples.refusal(store(members)));
  }

  @Test
  void aStoreNeedsItsOwnNameAndAKnownBus() {
    assertTrue(
        Samples.refusal(store("'energy_max': 5}, {" + STORE + ", 'energy_max': 5"))
            .contains("stores 1 and 2 have the same name"));
    assertTrue(
        Samples.refusal(WHOLE.replace("'Lake', 'bus': 7", "'Lake'"))
            .contains("store Lake: bus is missing"));
    assertTrue(
        Samples.refusal(WHOLE.replace("'Lake', 'bus': 7", "'Lake', 'bus': 8"))
            .contains("store Lake: unknown bus"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'available': [50, 5, 0], | |
      'available': [50, 50, 0], | 'min_up': 3, 'initial': 1 |
      'available': [50, 5, 0], | 'min_up': 3, 'initial': 1 | below pmin of 20 MW in hour 2, which leaves the unit no output, and it cannot be off
      'available': 5, | 'must_run': true | it cannot be off
      'p0': 0, | 'initial': -2 |
      'p0': 0, | | negative initial
      'p0': 30, | 'initial': -2 | p0 of 30 MW has no effect
      | 'start_max': 10 | can never start
      | 'stop_max': 10 | can never stop
      | 'must_run': true, 'min_down': 3, 'initial': -2 | must_run makes it run
      'required': [0, 30, 0], | 'min_down': 3, 'initial': -2 |
      'required': [0, 30, 0], | 'min_down': 4, 'initial': -2 | required makes it run in hour 2
      """)
  void onlyWhatCommitmentDoesNotMakeLegalIsWarnedOf(String own, String members, String words)
      throws InputException {
    assertWarns(words, unit(Objects.toString(own, ""), Objects.toString(members, "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'energy0': 6 | above energy_max
      'energy_min': 1 | below energy_min
      'energy_min': 1, 'cyclic': true |
      'energy0': 1, 'cyclic': true | energy0 has no effect
      'bus': 'A' | no network
      """)
  void aDoubtfulStoreIsWarnedOf(String members, String words) throws InputException {
    assertWarns(words, store("'energy_max': 5, " + members));
  }

  @Test
  void aCaseWithAnOddNumberLoadsOrIsRefusedByName() {
    List<String> odd =
        List.of("0", "-1", "1", "1e-320", "1e99", "1.7e308", "-1.7e308", "[]", "[0]", "null");
    Pattern.compile("(?<![a-z\\d.])-?\\d[\\d.]*")
        .matcher(WHOLE)
        .results()
        .forEach(
            number ->
                odd.forEach(
                    value -> {
                      String text =
                          WHOLE.substring(0, number.start())
                              + value
                              + WHOLE.substring(number.end());
                      try {
                        assertEquals(1, Samples.parse(text).load().problem().stores().size());
                      } catch (InputException e) {
                        assertTrue(e.getMessage().startsWith("a.json:"), e.getMessage());
                      }
                    }));
  }

  @Test
  void windNeedsNoCost() throws InputException {
    assertWarns(null, "{'demand': [5, 6], 'units': [{'pmin': 0, 'pmax': 9, 'available': [7, 8]}]}");
  }

  @Test
  void anIslandNeedsAStoreThatHasSomethingToGive() throws InputException {
    String text =
        "{'units': [{'pmin': 0, 'pmax': 9, 'c1': 1, 'bus': 'A'}], 'network': {'buses': [{'name': 'A'}, {'name': 'B', 'load': 1}]}, 'storage': [{"
            + STORE
            + ", 'bus': 'B', 'energy_max': 5, %s}]}";
    assertWarns(null, text.formatted("'inflow': 2"));
    assertWarns("what its stores hold", text.formatted("'energy0': 2"));
    assertTrue(Samples.refusal(text.formatted("'cyclic': true")).contains("no unit in service"));
  }

  @Test
  void aPartOfTheProfileKeepsTheInitialStatesAndSaysSo() throws InputException {
    LoadedCase loaded = Scenario.NONE.with("periods", "2").load(Samples.parse(WHOLE));
    Store store = loaded.problem().stores().get(0);
    assertEquals(
        List.of(2.0, 8.0, 25.0),
        List.of(
            store.inflowMw().at(0), store.levels().first().orElseThrow(), store.levels().last()));
    assertEquals(-4, loaded.problem().units().get(0).commitment().orElseThrow().initialHours());
    for (String words :
        List.of("initial hours", "their energy0", "energy_end must be left after period 2")) {
      assertTrue(loaded.warnings().toString().contains(words), words);
    }
  }

  @Test
  void eachCanBeLeftOut() throws InputException {
    DispatchProblem alwaysOn = without("commitment").problem();
    assertTrue(alwaysOn.units().get(0).commitment().isEmpty());
    assertTrue(alwaysOn.units().get(0).ramp().previousMw().isEmpty());
    assertEquals(List.of(), without("storage").problem().stores());
    assertEquals(1, without("network").problem().stores().size());
    assertEquals(List.of(), without("network").warnings());
  }

  @Test
  void changesAreToldByName() throws InputException {
    assertEquals(
        "[commitment removed from Oak, store Lake removed]",
        changes(without("commitment,storage").model()).replace("Oak p0 0 to none, ", ""));
    assertEquals("[network removed]", changes(without("network").model()));
    assertEquals(
        "[Oak min_up 2 to 4, store Lake inflow in hour 3: 3 to 9]",
        changes(
            Samples.parse(
                    WHOLE.replace("'min_up': 2", "'min_up': 4").replace("[1, 2, 3]", "[1, 2, 9]"))
                .model()));
  }

  private static String changes(DispatchCase after) throws InputException {
    return CaseChanges.between(Samples.parse(WHOLE).model(), after).toString();
  }

  private static LoadedCase without(String features) throws InputException {
    return Scenario.NONE.with("without", features).load(Samples.parse(WHOLE));
  }

  private static void assertWarns(String words, String text) throws InputException {
    List<Finding> warnings = Samples.parse(text).load().warnings();
    assertEquals(words == null ? 0 : 1, warnings.size(), warnings.toString());
    assertTrue(words == null || warnings.get(0).message().contains(words), warnings.toString());
  }

  private static String unit(String own, String commitment) {
    return Samples.withUnit(
            "'pmin': 20, 'pmax': 100, 'c1': 1, " + own + "'commitment': {" + commitment + "}")
        .replace("'demand': 50", "'demand': [5, 6, 7]");
  }

  private static String store(String members) {
    return "{'demand': [5, 6, 7], 'units': ["
        + Samples.UNIT
        + "],\n'storage': [{"
        + STORE
        + ", "
        + members
        + "}]}";
  }
}
