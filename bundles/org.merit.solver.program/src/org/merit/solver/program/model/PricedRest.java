package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Price;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Unit;
import org.merit.dispatch.constraints.Constraint;
import org.merit.dispatch.network.Network;
import org.merit.engine.Answer;
import org.merit.engine.Engine;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;

/**
 * All of a problem but its units with commitment and its network, as a linear program that buys
 * what it lacks of the demand and the reserve at given prices.
 */
public final class PricedRest implements AutoCloseable {
  /** Its least cost in $, and what it then buys in each period. */
  public record Purchase(double cost, double[] energyMw, double[] reserveMw) {}

  private final ScheduleProgram written;
  private final Session session;
  private final double typicalPrice;
  private final int[] energy;
  private final int[] reserve;

  public PricedRest(DispatchProblem whole, Engine engine) throws EngineException {
    DispatchProblem rest = rest(whole);
    Curves curves = new Curves(rest);
    typicalPrice = curves.typicalPrice();
    written =
        new OuterApproximation(curves, new WatchedLimits(rest)).write(rest.periods(), true, 0);
    double most =
        whole.units().stream()
            .mapToDouble(unit -> Math.abs(unit.minMw()) + Math.abs(unit.maxMw()))
            .sum();
    energy = new int[rest.periods()];
    reserve = new int[energy.length];
    Arrays.setAll(energy, period -> written.supply(Price.ENERGY, period, -most, most));
    Arrays.setAll(reserve, period -> written.supply(Price.RESERVE, period, 0, most));
    session = engine.open(written.program());
  }

  /** Tells whether dropping a problem's network and buying at prices can only lower its cost. */
  public static boolean relaxes(DispatchProblem whole) {
    return !whole.losses().isPresent()
        && whole.network().stream()
            .flatMap(network -> network.links().stream())
            .allMatch(link -> link.efficiency() == 1)
        && (!whole.features().contains(Feature.SHEDDING)
            || IntStream.range(0, whole.periods())
                .allMatch(t -> Shedding.mostMw(whole, t) <= Math.max(0, whole.demandMw(t)) + 1e-7));
  }

  /** Returns the best purchase at prices by period, if there is one and time allows. */
  public Optional<Purchase> buy(
      double[] energyPrices, double[] reservePrices, BooleanSupplier hasTime)
      throws EngineException {
    for (int period = 0; period < energy.length; period++) {
      written.program().setCost(energy[period], energyPrices[period] / typicalPrice);
      written.program().setCost(reserve[period], reservePrices[period] / typicalPrice);
    }
    session.update();
    Answer answer = session.solve(Request.of(hasTime));
    return answer.status() != Status.OPTIMAL
        ? Optional.empty()
        : Optional.of(
            new Purchase(written.bound(answer), read(answer, energy), read(answer, reserve)));
  }

  @Override
  public void close() {
    session.close();
  }

  private static double[] read(Answer answer, int[] columns) {
    return Arrays.stream(columns).mapToDouble(column -> answer.values()[column]).toArray();
  }

  private static DispatchProblem rest(DispatchProblem whole) {
    List<Unit> units = new ArrayList<>(whole.units());
    units.removeIf(unit -> unit.commitment().isPresent());
    units.add(whole.units().get(0).outOfService());
    DispatchProblem rest = whole.withoutAdded().withUnits(units);
    for (Constraint constraint : whole.added()) {
      rest = constraint instanceof Network ? rest : rest.with(constraint);
    }
    return rest;
  }
}
