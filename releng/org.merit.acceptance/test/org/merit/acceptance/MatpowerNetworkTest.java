package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.acceptance.Installation.Result;

/** MATPOWER files with their networks. Several cases go in one study, to share its start. */
class MatpowerNetworkTest {
  /** Costs in MATPOWER's model and in the series model, from rundcopf and from linear programs. */
  private static final String OPTIMA =
      """
      grid/pglib-opf/pglib_opf_case5_pjm 17479.8969 17479.8969
      grid/pglib-opf/pglib_opf_case30_ieee 7504.4405 7472.8147
      grid/pglib-opf/pglib_opf_case60_c__api 176303.9841 176378.4272
      grid/pglib-opf/pglib_opf_case118_ieee 93132.6793 93100.7299
      grid/pglib-opf/pglib_opf_case118_ieee__api 234168.6344 231291.9095
      grid/pglib-opf/pglib_opf_case300_ieee 517585.5349 517851.0752
      grid/pglib-opf/pglib_opf_case1354_pegase 1218096.8558 1218182.0361
      matpower/pglib_opf_case2000_goc 943643.9700 943042.2073
      grid/pglib-opf/pglib_opf_case2000_goc__api 1414700.770 1409993.1077
      """;

  private static final String TWO_UNITS =
      """
      mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0 0; 2 1 100 0 0; 3 4 0 0 0];
      mpc.gen = [1 0 0 0 0 1 100 1 300 0; 2 0 0 0 0 1 100 1 300 0];
      mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1 -360 360];
      mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0];
      """;

  @TempDir Path folder;

  private static String publicFile(String name) {
    Path file = Path.of(System.getProperty("merit.shared", ""), "public", name + ".m");
    assumeTrue(Files.exists(file), "The public MATPOWER cases are not here");
    return file.toAbsolutePath().toString();
  }

  private static JsonObject entry(String file, String model) {
    JsonObject entry = new JsonObject();
    entry.addProperty("case", file);
    entry.addProperty("with", "network");
    entry.addProperty("dc_model", model);
    return entry;
  }

  private void assertOptima(JsonArray cases, List<Double> costs) throws Exception {
    Files.writeString(
        folder.resolve("study.json"),
        "{\"cases\": " + cases + ", \"solvers\": [\"exact\"], \"runs\": 1}");
    new Installation(folder).run("study study.json --out results").expect(0);
    JsonArray proven =
        JsonParser.parseString(Files.readString(folder.resolve("results/manifest.json")))
            .getAsJsonObject()
            .getAsJsonArray("cases");
    for (int i = 0; i < costs.size(); i++) {
      assertEquals(
          costs.get(i),
          proven.get(i).getAsJsonObject().get("optimum").getAsDouble(),
          1e-7 * costs.get(i),
          cases.get(i).toString());
    }
  }

  @Test
  void publicCasesHaveTheirOptimaInBothLineModels() throws Exception {
    JsonArray cases = new JsonArray();
    List<Double> costs = new ArrayList<>();
    for (String line : OPTIMA.lines().toList()) {
      String[] words = line.split(" ");
      cases.add(entry(publicFile(words[0]), "matpower"));
      cases.add(entry(publicFile(words[0]), "series"));
      costs.addAll(List.of(Double.valueOf(words[1]), Double.valueOf(words[2])));
    }
    assertOptima(cases, costs);
  }

  /** The cost is published to five digits, in pglib-opf's BASELINE.md. */
  @Test
  void tenThousandBusesAreProven() throws Exception {
    Result result = solvePublic("grid/pglib-opf/pglib_opf_case10000_goc", "series");
    assertEquals(1.3461e6, result.number("cost"), 50);
  }

  @Test
  void busPricesAreMatpowers() throws Exception {
    assertArrayEquals(
        new double[] {16.9774, 26.3845, 30, 39.9427, 10},
        prices(solvePublic("grid/matpower/case5", "matpower")),
        1e-4);
    Result formatOne = solvePublic("grid/matpower/t_case9_opf", "matpower");
    assertEquals(6392.9017, formatOne.number("cost"), 1e-3);
    assertArrayEquals(
        new double[] {19.6598, 24.035, 15, 19.6598, 18.0235, 15, 25.3156, 24.035, 21.1715},
        prices(formatOne),
        1e-3);
  }

  private Result solvePublic(String name, String model) throws Exception {
    Result result =
        new Installation(folder)
            .run("solve --json --with network --dc-model " + model, publicFile(name))
            .expect(0);
    assertEquals("optimal", result.text("status"));
    return result;
  }

  private static double[] prices(Result result) {
    return result.json().getAsJsonArray("bus_prices").asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  /** By hand: 150 MW at 10 $/MWh; and 100 MW, without the isolated load and its cheap unit. */
  @Test
  void shuntsCountAndIsolatedBusesDoNot() throws Exception {
    Files.writeString(folder.resolve("shunt.m"), TWO_UNITS + "mpc.bus(2, GS) = 50;");
    Files.writeString(
        folder.resolve("isolated.m"),
        TWO_UNITS + "mpc.bus(3, PD) = 40; mpc.gen(2, GEN_BUS) = 3; mpc.gencost(2, 5) = 1;");
    JsonArray cases = new JsonArray();
    cases.add(entry("shunt.m", "matpower"));
    cases.add(entry("isolated.m", "matpower"));
    assertOptima(cases, List.of(1500.0, 1000.0));
  }

  /** The cheap unit serves all the load through the one line. */
  @Test
  void withoutTheNetworkOverloadsAreCounted() throws Exception {
    Installation merit = new Installation(folder);
    Files.writeString(folder.resolve("a.m"), TWO_UNITS + "mpc.branch(1, RATE_A) = 80;");
    Result result = merit.run("solve a.m --json").expect(0, "overloads 1 line", "20 MW more");
    assertEquals(1000, result.number("cost"), 1e-6);
    assertTrue(result.out().contains("lines-overloaded"));
    Files.writeString(folder.resolve("mw.txt"), "70 50");
    merit.run("check a.m mw.txt --demand 120").expect(0, "overloads no line");
  }

  /** One line carries the same flow in both models, so only the stated reading shows the change. */
  @Test
  void checkSaysIfTheResultWasOfAnotherReading() throws Exception {
    Installation merit = new Installation(folder);
    Files.writeString(folder.resolve("a.m"), TWO_UNITS);
    merit.run("solve a.m --with network --dc-model series --out r.json").expect(0);
    merit
        .run("check a.m r.json --with network")
        .expect(0, "solved with --with network --dc-model series", "matpower line model");
  }

  @Test
  void aWrittenCaseKeepsItsOptimum() throws Exception {
    Installation merit = new Installation(folder);
    merit.run("convert pjm5 five.m").expect(0);
    assertEquals(
        17479.8969, merit.run("solve five.m --with network --json").expect(0).number("cost"), 1e-3);
  }
}
