package org.merit.formats.matpower.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.Commitment;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.NetworkLine;

class CaseWriterTest {
  private static final String GRID =
      """
      {"name": "Coast", "demand": 200,
       "units": [{"name": "Hill", "bus": "A", "pmin": 10, "pmax": 300, "c1": 8, "c3": 0.001,
                  "available": 250, "cost_adder": 2, "ramp_up": 40, "ramp_down": 40},
                 {"bus": "C", "pmin": 0, "pmax": 90, "points": [[0, 5], [30, 200], [90, 900]],
                  "required": 20}],
       "network": {"base_mva": 50,
        "buses": [{"name": "A"}, {"name": "B", "load": 75, "shunt": 3}, {"name": "C", "load": 25},
                  {"name": "D"}],
        "lines": [{"from": "A", "to": "B", "x": 0.1, "limit": 170, "emergency_limit": 190,
                   "shift": -2, "angle_max": 40},
                  {"from": "A", "to": "B", "x": 0.2, "limit": 0, "in_service": false}],
        "links": [{"from": "B", "to": "C", "min": 0, "max": 30, "efficiency": 0.97}]}}
      """;

  private static DispatchCase json(String text) throws InputException {
    return JsonCaseFormat.parse("a.json", text).load().model();
  }

  private static String text(DispatchCase model, String name) {
    return new String(CaseWriter.bytes(model, name), StandardCharsets.UTF_8);
  }

  private static LoadedCase again(DispatchCase model) throws InputException {
    return MatpowerFormat.parse(
            "a.m", text(model, "a"), NetworkReaderTest.NETWORK.withExtra(ReadOptions.Extra.RAMPS))
        .load();
  }

  @Test
  void aCaseFromMatpowerComesBackAsItWas() throws InputException {
    DispatchCase model =
        MatpowerFormat.parse("a.m", NetworkReaderTest.CASE, NetworkReaderTest.NETWORK).model();
    assertTrue(EcoreUtil.equals(model.getNetwork(), again(model).model().getNetwork()));
    assertEquals(List.of(), WriteOmissions.of(model));
  }

  @Test
  void unitsLinesAndLinksKeepWhatDecidesTheOptimum() throws InputException {
    LoadedCase back = again(json(GRID));
    assertArrayEquals(new double[] {0, 153, 50, 0}, back.problem().loadsMw(0));
    assertEquals((8 + 2) * 100 + 1000, back.problem().units().get(0).cost(100), 1e-9);
    assertEquals(550, back.problem().units().get(1).cost(60), 1e-9);
    List<GeneratingUnit> units = back.model().getUnits();
    assertEquals(
        List.of(250.0, 40.0, 20.0),
        List.of(units.get(0).getPmax(), units.get(0).getRampDown(), units.get(1).getPmin()));
    NetworkLine line = back.model().getNetwork().getLines().get(0);
    assertEquals(
        List.of(0.1, 170.0, 190.0, -2.0, 40.0),
        List.of(
            line.getReactance(),
            line.getLimit(),
            line.getEmergencyLimit(),
            line.getShift(),
            line.getAngleMax()));
    assertEquals(0, back.problem().network().orElseThrow().lines().get(1).limitMw(), 1e-8);
    assertEquals(0.97, back.model().getNetwork().getLinks().get(0).getEfficiency());
  }

  @Test
  void eachIslandHasOneReferenceAndAnUnusedBusIsIsolated() throws InputException {
    assertEquals(
        List.of(3.0, 1.0, 3.0, 4.0),
        new NetworkRows(json(GRID)).buses().stream().map(row -> row[1]).toList());
  }

  @Test
  void aNetworkWithoutLinesReadsBack() throws InputException {
    DispatchCase model = json(GRID);
    model.getNetwork().getLines().clear();
    model.getUnits().get(0).setBus("B");
    assertEquals(List.of(), again(model).model().getNetwork().getLines());
  }

  @Test
  void aCaseWithoutANetworkReadsBackEitherWay() throws InputException {
    DispatchCase model =
        json("{\"demand\": [70, 90], \"units\": [{\"pmin\": 0, \"pmax\": 99, \"c1\": 2}]}");
    assertEquals(70, again(model).problem().demandMw());
    assertEquals(70, MatpowerFormatTest.load(text(model, "a")).problem().demandMw());
    assertTrue(WriteOmissions.of(model).get(0).contains("only the first of the 2"));
  }

  @Test
  void whatIsLeftOutIsNamedByItsKey() throws InputException {
    DispatchCase model =
        json(
            GRID.replace("\"ramp_down\": 40", "\"ramp_down\": 9, \"zones\": [[20, 30]]")
                .replace("\"demand\"", "\"shed_price\": 900, \"demand\"")
                .replace("\"shift\"", "\"outage\": true, \"shift\""));
    assertEquals(
        "A MATPOWER file leaves out shed_price, ramp_up, ramp_down, zones, outage. Save as JSON to keep them.",
        WriteOmissions.of(model).get(0));
  }

  @Test
  void noNameBecomesCode() throws InputException {
    DispatchCase model = json(GRID);
    String name = "x'};\rmpc.gen = 1;\n%{\nmpc.bus = 1; a = {'";
    model.setName(name);
    model.setSource(name);
    model.getUnits().get(0).setName(name);
    assertEquals(203, again(model).problem().demandMw());
    assertTrue(text(model, "a").contains("\t'x''}; mpc.gen = 1; %{ mpc.bus = 1; a = {''';\n"));
  }

  @ParameterizedTest
  @CsvSource({"grid_2, grid_2", "30 bus;x, case_30_bus_x", "end, case_end", "if, case_if"})
  void theFunctionIsNamedAfterItsFile(String stem, String function, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve(stem + ".m");
    Cases.standard(new MatpowerFormat()).save(json(GRID), file);
    assertEquals("function mpc = " + function, Files.readAllLines(file).get(0));
  }

  @Test
  void theCostsOfStartsAndStopsComeBackOnRequest() throws InputException {
    DispatchCase model =
        json(
            """
      {"demand": 50, "units": [
       {"pmin": 10, "pmax": 90, "c1": 8,
        "commitment": {"min_up": 3, "start_costs": [[1, 20], [5, 70]], "stop_cost": 4}},
       {"pmin": 10, "pmax": 90, "c1": 9, "available": 0, "commitment": {}}]}""");
    String said = WriteOmissions.of(model).toString();
    assertTrue(said.contains("leaves out min_up.") && said.contains("the coldest"), said);
    LoadedCase released = again(model);
    assertTrue(released.problem().units().get(0).commitment().isEmpty());
    assertTrue(released.warnings().toString().contains("Add --with commitment"));
    LoadedCase asked =
        MatpowerFormat.parse(
                "a.m", text(model, "a"), ReadOptions.NONE.withExtra(ReadOptions.Extra.COMMITMENT))
            .load();
    assertEquals(
        Commitment.FREE.withCosts(List.of(new Commitment.StartCost(0, 70)), 4),
        asked.problem().units().get(0).commitment().orElseThrow());
    assertFalse(asked.problem().units().get(1).inService());
    assertFalse(asked.warnings().toString().contains("start-costs-ignored"));
  }
}
