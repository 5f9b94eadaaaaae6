package org.merit.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;

/** The names that units go by in messages and results. */
public final class UnitNames {
  private UnitNames() {}

  /**
   * A name for each unit, in order. A unit without one is called G1, G2... after its position, with
   * a suffix if another unit was given that name.
   */
  public static List<String> of(DispatchCase model) {
    Set<String> given = new HashSet<>();
    model.getUnits().forEach(unit -> given.add(given(unit)));
    List<String> names = new ArrayList<>();
    for (GeneratingUnit unit : model.getUnits()) {
      String name = given(unit);
      names.add(name.isEmpty() ? unused("G" + (names.size() + 1), given) : name);
    }
    return names;
  }

  /** The unit's own name without surrounding space, or an empty string. */
  public static String given(GeneratingUnit unit) {
    return Objects.toString(unit.getName(), "").strip();
  }

  private static String unused(String wanted, Set<String> taken) {
    String name = wanted;
    for (int suffix = 2; taken.contains(name); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }
}
