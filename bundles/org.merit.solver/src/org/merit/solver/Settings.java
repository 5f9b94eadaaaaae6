package org.merit.solver;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;
import org.merit.dispatch.Spelling;

/** A valid value for each of a solver's parameters. Immutable. */
public final class Settings {
  private final Map<String, Object> values;
  private final Set<String> given;

  private Settings(Map<String, Object> values, Set<String> given) {
    this.values = Collections.unmodifiableMap(values);
    this.given = Set.copyOf(given);
  }

  /** Returns a solver's defaults. */
  public static Settings defaults(Solver solver) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : solver.parameters()) {
      values.put(parameter.key(), parameter.defaultValue());
    }
    return new Settings(values, Set.of());
  }

  /** Returns the defaults, overridden by values as users write them. Paths start at the folder. */
  public static Settings parse(Solver solver, Map<String, String> texts, Path folder)
      throws RefusalException {
    Settings settings = defaults(solver);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      String key = entry.getKey();
      Optional<Parameter<?>> parameter =
          solver.parameters().stream().filter(each -> each.key().equals(key)).findFirst();
      if (parameter.isEmpty()) {
        Set<String> keys = settings.values.keySet();
        throw new RefusalException(
            solver.id()
                + " has no parameter '"
                + key
                + "'."
                + Spelling.suggestion(key, keys)
                + (keys.isEmpty() ? " It has none." : " It has: " + String.join(", ", keys) + "."));
      }
      settings = settings.put(key, parameter.get().parse(entry.getValue(), folder));
    }
    return settings;
  }

  /** Returns a parameter's value; its default, if the solver has not declared it. */
  public <@NonNull T> T get(Parameter<T> parameter) {
    return parameter.cast(values.getOrDefault(parameter.key(), parameter.defaultValue()));
  }

  /** Returns these settings with one value replaced. */
  public <@NonNull T> Settings with(Parameter<T> parameter, T value) {
    if (!has(parameter)) {
      throw new IllegalArgumentException("There is no parameter " + parameter.key());
    }
    return put(parameter.key(), value);
  }

  /** Tells whether the solver has declared a parameter of this key. */
  public boolean has(Parameter<?> parameter) {
    return values.containsKey(parameter.key());
  }

  /** Tells whether a value was set, rather than left to its default. */
  public boolean isGiven(Parameter<?> parameter) {
    return given.contains(parameter.key());
  }

  /** Returns every value by its key, in the order of declaration. */
  public Map<String, Object> values() {
    return values;
  }

  private Settings put(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(key, value);
    Set<String> keys = new HashSet<>(given);
    keys.add(key);
    return new Settings(changed, keys);
  }
}
