package org.merit.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.merit.charts.network.NetworkElement;
import org.merit.charts.network.NetworkState;
import org.merit.dispatch.Switching;
import org.merit.dispatch.Unit;

/**
 * What the views of a case agree on: the selected unit, the selected bus, line, link or store, and
 * the dispatch that is on show. It is used on the UI thread.
 */
public final class CaseFocus {
  public static final CaseFocus SHARED = new CaseFocus();

  /**
   * The outputs of the selected result, in its selected period.
   *
   * @param label which result and period these are, such as "#3 exact, hour 7"
   * @param outputsMw by the unit's name
   * @param isCurrent whether the case is still as it was solved
   * @param period of the case, counted from 0 whatever part of it was solved
   * @param solved the rest of that period, such as its flows and what the stores do
   */
  public record Dispatch(
      String label,
      Map<String, Double> outputsMw,
      boolean isCurrent,
      int period,
      Optional<NetworkState.Solved> solved) {
    /** The flows and prices, if it was solved over a network. */
    public Optional<NetworkState.Solved> network() {
      return solved.filter(each -> each.problem().network().isPresent());
    }

    /** The names of the switchable units that are in service, and off. */
    public Set<String> unitsOff() {
      Set<String> off = new HashSet<>();
      solved.ifPresent(
          each -> {
            List<Unit> fleet = each.problem().units();
            for (int i = 0; i < fleet.size(); i++) {
              Unit unit = fleet.get(i);
              if (unit.inService()
                  && !Switching.isOn(unit, i, each.audit().series(), each.period())) {
                off.add(unit.name());
              }
            }
          });
      return off;
    }
  }

  private final Map<Path, String> units = new HashMap<>();
  private final Map<Path, NetworkElement> elements = new HashMap<>();
  private final Map<Path, Dispatch> dispatches = new HashMap<>();
  private final List<Consumer<Path>> listeners = new CopyOnWriteArrayList<>();

  private CaseFocus() {}

  /** The name of the unit that is selected in a case's file. */
  public Optional<String> unit(Path file) {
    return Optional.ofNullable(units.get(file));
  }

  /** The bus, line or link that is selected in a case's file. */
  public Optional<NetworkElement> element(Path file) {
    return Optional.ofNullable(elements.get(file));
  }

  public Optional<Dispatch> dispatch(Path file) {
    return Optional.ofNullable(dispatches.get(file));
  }

  /** Selects a unit, or none. Listeners hear only of a change, so they may call this in turn. */
  public void select(Path file, Optional<String> unit) {
    if (!unit.equals(unit(file))) {
      unit.ifPresentOrElse(name -> units.put(file, name), () -> units.remove(file));
      listeners.forEach(listener -> listener.accept(file));
    }
  }

  /** Selects a bus, a line or a link, or none. The selected unit stays. */
  public void selectElement(Path file, Optional<NetworkElement> element) {
    if (!element.equals(element(file))) {
      element.ifPresentOrElse(chosen -> elements.put(file, chosen), () -> elements.remove(file));
      listeners.forEach(listener -> listener.accept(file));
    }
  }

  /** Shows a dispatch, or none. */
  public void show(Path file, Optional<Dispatch> dispatch) {
    if (!dispatch.equals(dispatch(file))) {
      dispatch.ifPresentOrElse(shown -> dispatches.put(file, shown), () -> dispatches.remove(file));
      listeners.forEach(listener -> listener.accept(file));
    }
  }

  /** Tells a listener the file of each change, while a control lives. */
  public void watch(Control owner, Consumer<Path> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }
}
