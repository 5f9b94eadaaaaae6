package org.merit.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Margins;
import org.merit.dispatch.NodalPrices;
import org.merit.dispatch.Price;
import org.merit.dispatch.Prices;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Link;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;
import org.merit.results.compare.NetworkMoves;
import org.merit.results.table.Table;
import org.merit.solver.runner.Status;

/** The figures are worked out in {@link Loop}. */
class NetworkTablesTest {
  private static final double NONE = Double.NaN;

  @Test
  void busPricesSplitIntoEnergyAndCongestion() {
    Table buses = network(Loop.optimum()).buses();
    assertFigures(buses, "load", 0, 0, 150);
    assertFigures(buses, "generation", 90, 60, 0);
    assertFigures(buses, "price", 10, 30, 50);
    assertFigures(buses, "energy_price", 50, 50, 50);
    assertFigures(buses, "congestion_price", -40, -20, 0);
  }

  @Test
  void rentIsWhatLoadsPayLessWhatUnitsEarn() {
    NetworkTables tables = network(Loop.optimum());
    assertFigures(tables.lines(), "flow", 10, 70, 80);
    assertFigures(tables.lines(), "loading", NONE, 50, 100);
    assertFigures(tables.lines(), "worth", 0, 0, 60);
    assertFigures(tables.lines(), "rent", 200, 1400, 3200);
    assertFigures(tables.congestion(), "congestion_rent", 150 * 50 - 90 * 10 - 60 * 30);
    assertEquals(List.of("AC"), shown(tables.binding(), "line"));
    assertEquals(List.of("limit"), shown(tables.binding(), "binds"));
    assertEquals("at bus C", tables.congestion().column("highest_price").orElseThrow().note());
  }

  @Test
  void aProfileIsSummedUpByTheLengthOfItsPeriods() {
    NetworkTables tables = network(Loop.halfHours());
    assertFigures(tables.buses(), "load", 0, 0, 120);
    assertFigures(tables.buses(), "price", 10, 20, 30);
    assertFigures(tables.lines(), "least_flow", 10, 30, 60);
    assertFigures(tables.binding(), "periods_binding", 1);
    assertFigures(tables.binding(), "worth", 30);
    assertFigures(tables.lines(1), "flow", 30, 30, 60);
    assertFigures(tables.pricesByPeriod(), "B", 30, 10);
    assertFigures(tables.loadingsByPeriod(), "AC", 100, 75);
    Table periods = new ResultTables(Loop.halfHours()).periods();
    assertFigures(periods, "congestion_rent", 2400, 0);
    assertTrue(periods.column("flows").isEmpty());
  }

  @Test
  void aTotalIsUnknownIfAPeriodHasNoPrices() {
    AuditedDispatch whole = Loop.halfHours();
    NetworkTables tables =
        network(
            Loop.dispatch(
                whole.problem(),
                whole.audit().schedule(),
                new Prices.Builder(2).copy(whole.prices(), 0, 1).build()));
    assertFigures(tables.binding(), "worth", NONE);
    assertFigures(tables.congestion(), "congestion_rent", NONE);
    assertEquals(
        "unknown: only 1 of 2 periods have prices",
        tables.congestion().column("congestion_rent").orElseThrow().note());
  }

  @Test
  void withoutItsTwinALineCarriesAllTheLoad() {
    List<Line> lines = Loop.LINES.stream().map(Line::withOutage).toList();
    NetworkTables tables =
        network(Loop.dispatch(Loop.problem(lines), Schedule.ofMw(90, 60), Prices.NONE));
    assertFigures(tables.lines(), "outage_flow", NONE, 150, 150);
    assertEquals(List.of("AC", "BC"), shown(tables.binding(), "line"));
    assertEquals(List.of("after loss of BC", "after loss of AC"), shown(tables.binding(), "binds"));
    assertFigures(tables.binding(), "overload", 70, 10);
    assertFigures(tables.binding(), "worth", NONE, NONE);
    assertEquals(List.of(), tables.congestion().columns());
  }

  @Test
  void aFullLinkEarnsThePriceOfWhatArrivesLessThatOfWhatLeaves() {
    // 10 MW leave A and 9 arrive, so the lines bring 141 MW to C: 47 + 99 / 3 = 80 MW on AC.
    AuditedDispatch dispatch =
        Loop.dispatch(
            Loop.problem(Loop.LINES, new Link("DC", 0, 2, 0, 10, 0.9)),
            Schedule.ofMw(109, 42).with(Quantity.LINK_FLOW, new double[][] {{10}}),
            Loop.prices(1));
    NetworkTables tables = network(dispatch);
    assertFigures(tables.links(), "loss", 1);
    assertFigures(tables.links(), "worth", 0.9 * 50 - 10);
    assertFigures(tables.congestion(), "congestion_rent", 150 * 50 - 109 * 10 - 42 * 30);
  }

  @Test
  void theOptimumsPricesGoWithTheOptimumsFlows() {
    AuditedDispatch best = Loop.optimum();
    BoundResult proof =
        new BoundResult(
            Status.OPTIMAL,
            OptionalDouble.of(2700),
            Optional.of(best.audit()),
            best.prices(),
            List.of());
    Audit near = Audit.of(best.problem(), Schedule.ofMw(87, 63));
    NetworkTables tables =
        network(
            new AuditedDispatch(
                best.problem(), near, proof, Optional.empty(), best.prices(), true));
    assertFigures(tables.binding(), "flow", 79);
    assertFigures(tables.binding(), "rent", 3200);
    assertEquals("Rent at optimum", tables.binding().column("rent").orElseThrow().label());
  }

  @Test
  void aComparisonLeadsWithWhatMovedMostAndKeepsATurnedLineApart() {
    List<Line> turned =
        List.of(Line.of("AB", 1, 0, 0.1, 99), Loop.LINES.get(1), Line.of("AC", 0, 2, 0.1, 200));
    Prices even =
        new Prices.Builder(1)
            .set(Price.ENERGY, 0, 10, Margins.Basis.NEXT_MW)
            .set(0, new NodalPrices(new double[] {10, 10, 10}, List.of()))
            .build();
    Map<String, AuditedDispatch> both = new LinkedHashMap<>();
    both.put("tight", Loop.optimum());
    both.put("free", Loop.dispatch(Loop.problem(turned), Schedule.ofMw(150, 0), even));

    Table buses = NetworkMoves.of(both, NetworkTables::buses);
    assertEquals(List.of("C", "B", "A"), shown(buses, "bus"));
    assertFigures(buses, "change", -40, -20, 0);
    Table lines = NetworkMoves.of(both, NetworkTables::lines);
    assertEquals(List.of("BC", "AC", "AB", "AB"), shown(lines, "line"));
    assertFigures(lines, "free", 50, 100, NONE, -50);
    assertFigures(lines, "change", -20, 20, NONE, NONE);
  }

  private static NetworkTables network(AuditedDispatch dispatch) {
    return new ResultTables(dispatch).network().orElseThrow();
  }

  private static void assertFigures(Table table, String key, double... expected) {
    assertArrayEquals(
        expected,
        IntStream.range(0, table.rows())
            .mapToDouble(table.column(key).orElseThrow()::number)
            .toArray(),
        1e-9,
        key);
  }

  private static List<String> shown(Table table, String key) {
    return IntStream.range(0, table.rows())
        .mapToObj(table.column(key).orElseThrow()::shown)
        .toList();
  }
}
