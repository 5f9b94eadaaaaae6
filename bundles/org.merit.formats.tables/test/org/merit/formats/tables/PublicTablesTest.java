package org.merit.formats.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.formats.LoadedCase;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.GeneratingUnit;

class PublicTablesTest {
  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("merit.shared", "absent"), "public", name);
    assumeTrue(Files.exists(file));
    return file;
  }

  private static List<Double> figures(LoadedCase loaded, int index) {
    GeneratingUnit unit = loaded.model().getUnits().get(index);
    return List.of(
        unit.getPmin(), unit.getPmax(), unit.getConstant(), unit.getLinear(), unit.getQuadratic());
  }

  @Test
  void minpowerHasItsOptimumAtEqualIncrementalCost() throws Exception {
    var units = Reading.open(shared("tables/minpower_generators.csv")).model().getUnits();
    double price = 0;
    double cost = 0;
    for (double step = 16; step > 1e-12; step /= 2) {
      double output = 0;
      cost = 0;
      for (GeneratingUnit unit : units) {
        double p =
            Math.min(
                unit.getPmax(),
                Math.max(unit.getPmin(), (price - unit.getLinear()) / (2 * unit.getQuadratic())));
        output += p;
        cost += unit.getConstant() + unit.getLinear() * p + unit.getQuadratic() * p * p;
      }
      price += output < 500 ? step : -step;
    }
    assertEquals(4865.1747, cost, 5e-5);
  }

  @Test
  void letteredTablesLoadWithTheOptionsThatTheirMessagesName() throws Exception {
    Path pibic = shared("tables/pibic_input.csv");
    Reading.assertRefused("--map A=c0 --map B=c1 --map C=c2", pibic);
    Reading.assertRefused("--map Custo=cost_factor", pibic);
    assertEquals(
        List.of(100.0, 600.0, 400.0, 8.4, 0.006),
        figures(Reading.open(pibic, "map", "A=c0,Custo=cost_factor"), 0));
    Path kazarlis = shared("tables/kazarlis_units_10.csv");
    Reading.assertRefused("--map a=c2 --map b=c1 --map c=c0", kazarlis);
    Reading.assertRefused("--map status=-", kazarlis);
    assertEquals(
        List.of(20.0, 130.0, 700.0, 16.6, 0.002),
        figures(Reading.open(kazarlis, "map", "a=c2,status=-"), 2));
  }

  @Test
  void theCourseFleetTakesItsPricesFromTheOtherFile() throws Exception {
    Path units = shared("tables/course_Generators_data.csv");
    Path fuels = shared("tables/course_Fuels_data.csv");
    Reading.assertRefused("table of fuel prices", fuels);
    Reading.assertRefused("--fuel-prices", units);
    Reading.assertRefused("--map Min_power=pmin_pu", units);
    LoadedCase loaded =
        Reading.open(
            units,
            "fuel_prices",
            fuels.toString(),
            "map",
            "Min_power=pmin_pu,Ramp_Up_percentage=ramp_up_pu,Ramp_Dn_percentage=ramp_down_pu");
    assertEquals(List.of(0.362 * 607.1, 607.1, 0.0, 7.52 * 2.57 + 3.4, 0.0), figures(loaded, 2));
  }

  @Test
  void theTransposedWorkbookHasItsDemandAndLoss() throws Exception {
    Path file = shared("tables/load_cost_data.xlsx");
    Reading.assertRefused(
        "--map \"Base Value=c0\" --map \"First Coef=c1\" --map \"Second Coef=c2\"", file);
    LoadedCase loaded = Reading.CASES.read(file, Reading.options("map", "Base Value=c0")).load();
    assertEquals(List.of(50.0, 1000.0, 50.0, 7.0, 0.01), figures(loaded, 1));
    assertEquals("Generator 2", loaded.model().getUnits().get(1).getName());
    assertEquals(1320, loaded.model().getDemand());
    assertEquals(225, loaded.model().getLoss().getConstant());
  }

  @Test
  void pypsaGeneratorsLoadAsTheyAre() throws Exception {
    LoadedCase grid = Reading.open(shared("pypsa/scigrid-de/generators.csv"));
    assertEquals(1423, grid.model().getUnits().size());
    assertEquals(List.of(0.0, 272.0, 0.0, 25.0, 0.0), figures(grid, 1));
    assertTrue(
        Reading.says(
            Reading.open(shared("pypsa/ac-dc-meshed/generators.csv")),
            "p_nom_extendable is set for 6"));
  }

  @Test
  void rtsCurvesMatchThoseOfItsMatpowerCase() throws Exception {
    var units = Reading.open(shared("rts-gmlc/gen.csv")).model().getUnits();
    assertEquals(158, units.size());
    assertArrayEquals(
        new double[] {841.57942, 1059.17805, 1319.40176, 1596.51343},
        units.get(2).getPoints().stream().mapToDouble(CostPoint::getCost).toArray(),
        1e-4);
    assertEquals(120, units.get(2).getRampUp());
  }
}
