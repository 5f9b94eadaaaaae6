package org.merit.formats.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.OutputRange;

/** The rows that units and fuels are written as, under the keys of the JSON format. */
final class UnitRows {
  private static final List<Key> ALWAYS =
      List.of(Key.NAME, Key.PMIN, Key.PMAX, Key.C0, Key.C1, Key.C2);
  private static final Map<String, EAttribute> ATTRIBUTES =
      Literals.GENERATING_UNIT.getEAllAttributes().stream()
          .collect(Collectors.toMap(Terms::key, attribute -> attribute));

  private UnitRows() {}

  static EAttribute attribute(Key key) {
    return Optional.ofNullable(ATTRIBUTES.get(key.word())).orElseThrow();
  }

  /** A header and a row for each range. Of the optional keys, only those in use have a column. */
  static List<List<Object>> of(List<? extends OutputRange> ranges, List<Key> optional) {
    List<Key> keys = new ArrayList<>(ALWAYS);
    optional.stream()
        .filter(key -> ranges.stream().anyMatch(range -> !value(range, key).equals("")))
        .forEach(keys::add);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(keys.stream().map(Key::word).toList()));
    ranges.forEach(
        range -> rows.add(new ArrayList<>(keys.stream().map(key -> value(range, key)).toList())));
    return rows;
  }

  static List<List<Object>> ofUnits(DispatchCase model, boolean withPoints) {
    List<Key> keys =
        new ArrayList<>(
            List.of(
                Key.C3,
                Key.E,
                Key.F,
                Key.P0,
                Key.RAMP_UP,
                Key.RAMP_DOWN,
                Key.ZONES,
                Key.IN_SERVICE));
    if (withPoints) {
      keys.add(Key.POINTS);
    }
    return of(model.getUnits(), keys);
  }

  private static Object value(OutputRange range, Key key) {
    if (range instanceof GeneratingUnit unit && key == Key.ZONES) {
      return String.join(
          ";",
          unit.getZones().stream()
              .map(zone -> spelt(zone.getFrom()) + "-" + spelt(zone.getTo()))
              .toList());
    }
    if (range instanceof GeneratingUnit unit && key == Key.POINTS) {
      return String.join(
          ";",
          unit.getPoints().stream()
              .map(point -> spelt(point.getOutput()) + ":" + spelt(point.getCost()))
              .toList());
    }
    return range.eIsSet(attribute(key)) ? range.eGet(attribute(key)) : "";
  }

  /** Digits that read back as the same number. */
  static String spelt(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }
}
