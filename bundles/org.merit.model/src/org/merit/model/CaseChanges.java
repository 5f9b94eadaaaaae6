package org.merit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Figures;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.Matrix;
import org.merit.model.matrix.TimeSeries;

/** What differs between two cases. It walks the Ecore model, so it knows a new field unasked. */
public final class CaseChanges {
  /** A longer text, such as a source, would bury the other changes. */
  private static final int LONGEST_VALUE = 40;

  private static final int MOST_LISTED = 8;

  /** What is matched by name, the names that match it, and the format, which is no input. */
  private static final Set<EStructuralFeature> APART =
      Set.of(
          Literals.DISPATCH_CASE__FORMAT,
          Literals.DISPATCH_CASE__UNITS,
          Literals.DISPATCH_CASE__NETWORK,
          Literals.DISPATCH_CASE__STORAGE,
          Literals.GENERATING_UNIT__COMMITMENT,
          GridPackage.Literals.STORAGE_UNIT__NAME,
          GridPackage.Literals.NETWORK_MODEL__BUSES,
          GridPackage.Literals.NETWORK_MODEL__LINES,
          GridPackage.Literals.NETWORK_MODEL__LINKS,
          GridPackage.Literals.NETWORK_BUS__NAME,
          GridPackage.Literals.BRANCH__NAME);

  private final List<Change> changes = new ArrayList<>();
  private final String period;

  /** That the units gain or lose their buses with the network goes without saying. */
  private final boolean comparesBuses;

  private CaseChanges(DispatchCase before, DispatchCase after) {
    period = before.getPeriodMinutes() == 60 ? CasePeriods.noun(after) : "period";
    comparesBuses = (before.getNetwork() == null) == (after.getNetwork() == null);
  }

  /**
   * Returns the case's own changes, then its units', its stores' and its network's. Parts are
   * matched by name.
   */
  public static List<Change> between(DispatchCase before, DispatchCase after) {
    CaseChanges found = new CaseChanges(before, after);
    found.fields("", before, after);
    found.parts("", "units", units(before), units(after));
    found.commitments(units(before), units(after));
    found.summed("store ", "stores", stores(before), stores(after));
    found.networks(before.getNetwork(), after.getNetwork());
    return found.changes;
  }

  /** One option gives or takes the commitment of a whole fleet, which is then said once. */
  private void commitments(Map<String, EObject> before, Map<String, EObject> after) {
    List<String> added = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    after.forEach(
        (name, unit) -> {
          if (before.get(name) instanceof GeneratingUnit earlier) {
            CommitmentModel old = earlier.getCommitment();
            CommitmentModel now = ((GeneratingUnit) unit).getCommitment();
            if (old != null && now != null) {
              fields(name + " ", old, now);
            } else if (old != now) {
              (old == null ? added : removed).add(name);
            }
          }
        });
    commitments("added to ", added);
    commitments("removed from ", removed);
  }

  private void commitments(String verb, List<String> names) {
    if (!names.isEmpty()) {
      changes.add(
          Change.of(
              "commitment "
                  + verb
                  + (names.size() > 3 ? names.size() + " units" : String.join(", ", names))));
    }
  }

  private void networks(@Nullable NetworkModel before, @Nullable NetworkModel after) {
    if (before != null && after != null) {
      fields("network ", before, after);
      summed("bus ", "buses", buses(before), buses(after));
      summed("line ", "lines", branches(before.getLines()), branches(after.getLines()));
      summed("link ", "links", branches(before.getLinks()), branches(after.getLinks()));
    } else if (before != after) {
      changes.add(Change.of(before == null ? "network added" : "network removed"));
    }
  }

  /**
   * One option can change every line, so many changes are told by the first few and their count.
   */
  private void summed(
      String kind, String plural, Map<String, EObject> before, Map<String, EObject> after) {
    int end = changes.size() + MOST_LISTED;
    parts(kind, plural, before, after);
    int more = changes.size() - end;
    if (more > 1) {
      changes.subList(end, changes.size()).clear();
      changes.add(Change.of(more + " more changes to " + plural));
    }
  }

  private void parts(
      String kind, String plural, Map<String, EObject> before, Map<String, EObject> after) {
    before.keySet().stream()
        .filter(name -> !after.containsKey(name))
        .forEach(name -> changes.add(Change.of(kind + name + " removed")));
    after.keySet().stream()
        .filter(name -> !before.containsKey(name))
        .forEach(name -> changes.add(Change.of(kind + name + " added")));
    List<String> shared = before.keySet().stream().filter(after::containsKey).toList();
    if (!shared.equals(after.keySet().stream().filter(before::containsKey).toList())) {
      changes.add(Change.of(plural + " in another order"));
    }
    shared.forEach(
        name ->
            fields(
                kind + name + " ",
                Objects.requireNonNull(before.get(name)),
                Objects.requireNonNull(after.get(name))));
  }

  /** Goes by key, since a demand and a profile are two features under one key. */
  private void fields(String owner, EObject before, EObject after) {
    Map<String, Object> old = values(before);
    Map<String, Object> now = values(after);
    if ((before instanceof GeneratingUnit || before instanceof StorageUnit) && !comparesBuses) {
      now.remove(Terms.key(Literals.GENERATING_UNIT__BUS));
    }
    now.forEach(
        (key, value) -> {
          Object was = old.getOrDefault(key, Change.NONE);
          if (!was.equals(value)) {
            // "line L from A to B" would read as the line's course.
            boolean isEnd = before instanceof Branch && key.matches("from|to");
            compare(owner + (isEnd ? key + "-bus" : key), was, value);
          }
        });
  }

  private static Map<String, Object> values(EObject object) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (APART.contains(feature)
          || feature == Literals.OUTPUT_RANGE__NAME && object instanceof GeneratingUnit) {
        continue;
      }
      if (object.eIsSet(feature) || feature.getDefaultValueLiteral() != null) {
        values.put(
            Terms.key(feature), Objects.requireNonNullElse(object.eGet(feature), Change.NONE));
      } else {
        values.putIfAbsent(Terms.key(feature), Change.NONE);
      }
    }
    return values;
  }

  private void compare(String what, Object before, Object after) {
    if (before instanceof EObject old
        && after instanceof EObject now
        && !Terms.isTuple(old.eClass())) {
      fields(what + " ", old, now);
    } else if (before instanceof Matrix old && after instanceof Matrix now && fit(old, now)) {
      int size = old.rowCount();
      numbers(
          what,
          size * size,
          k -> old.get(k / size, k % size),
          k -> now.get(k / size, k % size),
          k -> " in row " + (k / size + 1) + ", column " + (k % size + 1));
    } else if (items(before).size() == items(after).size() && !items(before).isEmpty()) {
      lists(what, items(before), items(after));
    } else if (!text(before).equals(text(after))) {
      changes.add(change(what, text(before), text(after)));
    }
  }

  private static Change change(String what, String before, String after) {
    return Math.max(before.length(), after.length()) > LONGEST_VALUE
        ? Change.of(what + " edited")
        : new Change(what, before, after);
  }

  private static boolean fit(Matrix one, Matrix other) {
    return one.isSquare(other.rowCount()) && other.isSquare(one.rowCount());
  }

  private void lists(String what, List<?> before, List<?> after) {
    if (before.get(0) instanceof Double) {
      // The loss model's list is by unit; every other list of numbers is by period.
      String noun =
          what.startsWith(Terms.key(Literals.DISPATCH_CASE__LOSS) + " ") ? "place" : period;
      numbers(
          what,
          before.size(),
          k -> (Double) Objects.requireNonNull(before.get(k)),
          k -> (Double) Objects.requireNonNull(after.get(k)),
          k -> " in " + noun + " " + (k + 1));
    } else {
      for (int k = 0; k < before.size(); k++) {
        compare(
            what + " #" + (k + 1),
            Objects.requireNonNull(before.get(k)),
            Objects.requireNonNull(after.get(k)));
      }
    }
  }

  /**
   * A year may differ in every hour, so many differences are told by their count and the largest.
   */
  private void numbers(
      String what,
      int count,
      IntToDoubleFunction before,
      IntToDoubleFunction after,
      IntFunction<String> place) {
    int[] differing =
        IntStream.range(0, count)
            .filter(k -> before.applyAsDouble(k) != after.applyAsDouble(k))
            .toArray();
    Arrays.stream(differing)
        .boxed()
        .max(
            Comparator.comparingDouble(
                k -> Math.abs(after.applyAsDouble(k) - before.applyAsDouble(k))))
        .ifPresent(
            k ->
                changes.add(
                    new Change(
                        what
                            + (differing.length > 1
                                ? " differs in "
                                    + differing.length
                                    + " of "
                                    + count
                                    + " values, most"
                                : "")
                            + place.apply(k)
                            + ":",
                        Figures.exact(before.applyAsDouble(k)),
                        Figures.exact(after.applyAsDouble(k)))));
  }

  private static List<?> items(Object value) {
    if (value instanceof TimeSeries series && series.isList()) {
      return series.stream().boxed().toList();
    }
    return value instanceof List<?> list ? list : List.of();
  }

  private static String text(Object value) {
    List<?> items = items(value);
    if (!items.isEmpty()) {
      return listed(items);
    }
    if (value instanceof EObject part) {
      return Terms.isTuple(part.eClass())
          ? values(part).values().stream()
              .map(CaseChanges::text)
              .collect(Collectors.joining(", ", "[", "]"))
          : "given";
    }
    if (value instanceof Matrix matrix) {
      return matrix.rowCount() + " rows";
    }
    if (value instanceof TimeSeries series) {
      return series.isList() ? Change.NONE : Figures.exact(series.at(0));
    }
    return value instanceof Double number ? Figures.exact(number) : value.toString();
  }

  private static String listed(List<?> items) {
    return items.size() <= 4
            && items.get(0) instanceof EObject first
            && Terms.isTuple(first.eClass())
        ? items.stream()
            .map(item -> text(Objects.requireNonNull(item)))
            .collect(Collectors.joining(" "))
        : "a list of " + items.size();
  }

  private static Map<String, EObject> units(DispatchCase model) {
    return byName(model.getUnits(), UnitNames.of(model));
  }

  private static Map<String, EObject> stores(DispatchCase model) {
    return byName(
        model.getStorage(),
        model.getStorage().stream().map(store -> NetworkNames.plain(store.getName())).toList());
  }

  private static Map<String, EObject> buses(NetworkModel network) {
    return byName(
        network.getBuses(),
        network.getBuses().stream().map(bus -> NetworkNames.plain(bus.getName())).toList());
  }

  private static Map<String, EObject> branches(List<? extends Branch> branches) {
    return byName(branches, NetworkNames.of(branches));
  }

  private static Map<String, EObject> byName(List<? extends EObject> parts, List<String> names) {
    Map<String, EObject> named = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      named.put(
          named.containsKey(name) ? name + " (" + (i + 1) + ")" : name,
          Objects.requireNonNull(parts.get(i)));
    }
    return named;
  }
}
