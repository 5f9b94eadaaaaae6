package org.merit.formats.matpower.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.Finding;
import org.merit.dispatch.network.Line;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.ReadOptions.DcModel;
import org.merit.model.NetworkAccount;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.NetworkLink;

class NetworkReaderTest {
  static final ReadOptions NETWORK = ReadOptions.NONE.withExtra(ReadOptions.Extra.NETWORK);
  static final String CASE =
      """
      function mpc = triangle
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [10 3 0 0 0; 20 1 90 0 5;
                 30 2 40 0 0];
      mpc.gen = [10 0 0 0 0 1 100 1 300 0;
                 30 0 0 0 0 1 100 1 200 0];
      mpc.branch = [10 20 0.3 0.4 0 80 0 0 0.5 3 1 -360 360;
                    20 30 0 0.1 0 0 0 0 0 0 1 0 0;
                    10 30 0 0.1 0 0 0 0 0 0 1 0 0];
      mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0];
      """;
  private static final String DC_LINE = "mpc.dcline = [10 30 1 0 0 0 0 1 1 0 70 0 0 0 0 2 0.25];\n";
  private static final String SWITCH = "mpc = toggle_dcline(mpc, 'on');";

  private static LoadedCase load(String statements) throws InputException {
    return load(statements, DcModel.MATPOWER);
  }

  private static LoadedCase load(String statements, DcModel model) throws InputException {
    return MatpowerFormat.parse("a.m", CASE + statements, NETWORK.withDcModel(model)).load();
  }

  private static Line line(LoadedCase loaded, int index) {
    return loaded.problem().network().orElseThrow().lines().get(index);
  }

  private static List<String> codes(LoadedCase loaded) {
    return loaded.warnings().stream().map(Finding::code).toList();
  }

  private static void assertRefused(String text, String start, String words) {
    String message =
        assertThrows(InputException.class, () -> MatpowerFormat.parse("a.m", text, NETWORK).load())
            .getMessage();
    assertTrue(message.startsWith(start) && message.contains(words), message);
  }

  @Test
  void busesKeepTheirNumbersLoadsAndShunts() throws InputException {
    LoadedCase loaded = load("");
    assertEquals(List.of(), loaded.warnings());
    assertArrayEquals(new double[] {0, 95, 40}, loaded.problem().loadsMw(0));
    assertEquals("30", loaded.model().getUnits().get(1).getBus());
    assertEquals("10-20", line(loaded, 0).name());
  }

  @Test
  void onlyMatpowersModelHasTapsAndShifts() throws InputException {
    assertEquals(100 / (0.4 * 0.5), line(load(""), 0).mwPerRadian(), 1e-9);
    assertEquals(Math.PI / 60, line(load(""), 0).shift(), 1e-12);
    Line series = line(load("", DcModel.SERIES), 0);
    assertEquals(100 * 0.4 / (0.09 + 0.16), series.mwPerRadian(), 1e-9);
    assertEquals(0, series.shift());
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0, Infinity, Infinity",
    "1e10 0 0, Infinity, Infinity",
    "80 0 0, 80, 80",
    "80 90 0, 80, 90",
    "80 90 99, 80, 99",
    "80 0 Inf, 80, 1e10",
    "0 0 99, Infinity, 99"
  })
  void aRatingOfZeroIsAbsent(String rates, double limitMw, double emergencyMw)
      throws InputException {
    Line line = line(load("mpc.branch(1, 6:8) = [" + rates + "]"), 0);
    assertEquals(List.of(limitMw, emergencyMw), List.of(line.limitMw(), line.emergencyMw()));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0, -Infinity, Infinity",
    "-360 400, -Infinity, Infinity",
    "0 30, 0, 30",
    "-360 0, -Infinity, 0",
    "5 360, 5, Infinity"
  })
  void anAngleOfZeroIsALimitUnlessBothAre(String angles, double least, double most)
      throws InputException {
    Line line = line(load("mpc.branch(1, 12:13) = [" + angles + "]"), 0);
    assertEquals(least, Math.toDegrees(line.angleMin()), 1e-9);
    assertEquals(most, Math.toDegrees(line.angleMax()), 1e-9);
  }

  @Test
  void theFlowsOfASolvedFormatOneAreNoAngleLimits() throws InputException {
    String solved =
        (CASE + "mpc.branch(:, 12:15) = 25;")
            .replace("mpc.", "")
            .replace("mpc =", "[baseMVA, bus, gen, branch, areas, gencost] =");
    assertEquals(
        Double.POSITIVE_INFINITY,
        line(MatpowerFormat.parse("a.m", solved, NETWORK).load(), 0).angleMax());
  }

  @Test
  void anIsolatedBusKeepsItsPlaceAndLosesItsLoadUnitsAndLines() throws InputException {
    LoadedCase loaded = load("mpc.bus(3, BUS_TYPE) = 4;");
    assertArrayEquals(new double[] {0, 95, 0}, loaded.problem().loadsMw(0));
    assertFalse(loaded.model().getUnits().get(1).isInService());
    assertEquals(
        List.of(true, false, false),
        loaded.model().getNetwork().getLines().stream().map(NetworkLine::isInService).toList());
    assertTrue(loaded.warnings().get(1).message().contains("leaves out 1 isolated bus"));
    assertEquals(
        "The network has 3 buses and 3 lines (2 out of service), in 2 islands.",
        NetworkAccount.of(loaded.model()).orElseThrow());
  }

  @Test
  void aBranchWithoutReactanceIsRefusedUnlessItCarriesNothing() throws InputException {
    String none = "mpc.branch(1, BR_X) = 0;";
    assertRefused(CASE + none, "a.m:8: ", "0");
    assertFalse(line(load(none, DcModel.SERIES), 0).inService());
    assertEquals(List.of("no-reactance"), codes(load(none + "mpc.branch(1, BR_STATUS) = 0;")));
  }

  @Test
  void faultsAreLocated() {
    assertRefused(CASE + "mpc.branch(2, T_BUS) = 40;", "a.m:9: ", "40");
    assertRefused(CASE + "mpc.gen(2, GEN_BUS) = 40;", "a.m:7: ", "40");
    assertRefused(CASE + "mpc.branch(:, RATE_A) = f(1);", "a.m:12: ", "does not run");
    assertRefused(CASE.replace("= 100;", "= f(1);"), "a.m:3: ", "base of the reactances");
    assertRefused(CASE + DC_LINE.replace("0 70", "-9 70") + SWITCH, "a.m:12: ", "backwards");
  }

  @Test
  void dcLinesCountOnlyIfTheFileSwitchesThemOn() throws InputException {
    assertEquals(List.of("dc-lines-ignored"), codes(load(DC_LINE)));
    assertEquals(List.of(), load(DC_LINE).model().getNetwork().getLinks());
    LoadedCase loaded = load(DC_LINE + SWITCH);
    NetworkLink link = loaded.model().getNetwork().getLinks().get(0);
    assertEquals(
        List.of(0.0, 70.0, 0.75), List.of(link.getMin(), link.getMax(), link.getEfficiency()));
    assertArrayEquals(new double[] {0, 95, 42}, loaded.problem().loadsMw(0));
    assertEquals(List.of(), codes(loaded));
    assertRefused(CASE + DC_LINE + "if unknown, " + SWITCH + " end", "a.m:13: ", "does not run");
  }

  @Test
  void anInfiniteLimitLeavesRoomForAllLoadsAndShunts() throws InputException {
    LoadedCase loaded = load("mpc.gen(1, PMAX) = Inf; mpc.bus(1, PD) = -20;");
    assertEquals(135, loaded.model().getUnits().get(0).getPmax());
  }

  @Test
  void crossedLimitsAreAnErrorOnlyInService() throws InputException {
    String crossed = "mpc.gen(2, PMIN) = 73; mpc.gen(2, PMAX) = 9;";
    LoadedCase loaded = load(crossed + "mpc.gen(2, GEN_STATUS) = 0;");
    assertEquals(9, loaded.model().getUnits().get(1).getPmin());
    assertTrue(codes(loaded).contains("idle-limits-crossed"));
    assertThrows(InputException.class, () -> load(crossed));
  }

  @Test
  void askingForANetworkThatIsNotThereIsWarnedOf() throws InputException {
    LoadedCase loaded =
        MatpowerFormat.parse("a.m", CASE.replace("branch", "other"), NETWORK).load();
    assertTrue(loaded.problem().network().isEmpty() && codes(loaded).contains("with-no-effect"));
  }

  @Test
  void aSecondReferenceInAnIslandIsWarnedOf() throws InputException {
    assertEquals(
        List.of("statements-applied", "reference-buses"), codes(load("mpc.bus(3, BUS_TYPE) = 3;")));
  }

  @Test
  void aLineModelWithoutANetworkIsWarnedOf() throws InputException {
    ReadOptions series = ReadOptions.NONE.with("dc_model", "Series", Path.of(""));
    assertTrue(
        codes(MatpowerFormat.parse("a.m", CASE, series).load()).contains("dc-model-no-effect"));
    assertTrue(
        codes(Cases.standard().open("pjm5", Path.of(""), series)).contains("dc-model-no-effect"));
  }
}
