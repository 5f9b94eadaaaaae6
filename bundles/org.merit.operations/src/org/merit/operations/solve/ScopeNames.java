package org.merit.operations.solve;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.dispatch.network.Bus;
import org.merit.dispatch.network.Line;
import org.merit.dispatch.network.Link;
import org.merit.dispatch.network.Network;

/** The names of what a quantity has an entry for. */
public final class ScopeNames {
  private ScopeNames() {}

  /**
   * Returns the names of the units, buses, lines or links in order. Only a network has the last
   * three.
   */
  public static List<String> of(DispatchProblem problem, Quantity.Scope scope) {
    Stream<Network> network = problem.network().stream();
    return switch (scope) {
      case UNIT -> problem.units().stream().map(Unit::name).toList();
      case BUS -> network.flatMap(each -> each.buses().stream()).map(Bus::name).toList();
      case LINE -> network.flatMap(each -> each.lines().stream()).map(Line::name).toList();
      case STORE -> problem.stores().stream().map(Store::name).toList();
      case LINK -> network.flatMap(each -> each.links().stream()).map(Link::name).toList();
    };
  }

  /** Returns the word for one of them, which heads their names in a table. */
  public static String noun(Quantity.Scope scope) {
    return scope.name().toLowerCase(Locale.ROOT);
  }
}
