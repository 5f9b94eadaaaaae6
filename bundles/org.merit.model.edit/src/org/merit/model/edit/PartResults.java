package org.merit.model.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A dispatch, as it is shown beside one list of its case.
 *
 * @param label which result and period it is, such as "#3 exact, hour 7"
 * @param figures each column's, by the name of the part
 * @param off the names of the units that are switched off
 * @param isCurrent whether the case is still as it was solved
 */
public record PartResults(
    String label,
    Map<ResultColumn, Map<String, Double>> figures,
    Set<String> off,
    boolean isCurrent) {
  public static final PartResults NONE = new PartResults("", Map.of(), Set.of(), true);

  List<ResultColumn> columns() {
    return figures.keySet().stream().sorted().toList();
  }

  /** NaN for a part that the dispatch does not know. */
  double figure(ResultColumn column, String name) {
    return figures.getOrDefault(column, Map.of()).getOrDefault(name, Double.NaN);
  }

  String text(ResultColumn column, String name) {
    return off.contains(name) ? "off" : column.text(figure(column, name));
  }

  String note() {
    return figures.isEmpty()
        ? ""
        : columns().get(0).title() + " of " + label + (isCurrent ? "" : ", out of date");
  }

  String help(ResultColumn column) {
    return "The "
        + column.key().replace('_', ' ')
        + " in "
        + label
        + (isCurrent ? "." : ". The case has changed since; solve it again.");
  }
}
