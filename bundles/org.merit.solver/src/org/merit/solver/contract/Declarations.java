package org.merit.solver.contract;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.merit.dispatch.Feature;
import org.merit.solver.Parameter;
import org.merit.solver.RefusalException;
import org.merit.solver.Solver;

/** The rules on what a solver says about itself. */
final class Declarations {
  private Declarations() {}

  static void wellFormed(Solver solver) throws Breach {
    Breach.unless(
        solver.id().matches("[a-z0-9][a-z0-9-]*"),
        "The id '" + solver.id() + "' must be lower-case letters, digits and hyphens.");
    Breach.unless(!solver.name().isBlank(), "The name is blank.");
    Set<String> keys = new HashSet<>();
    for (Parameter<?> parameter : solver.parameters()) {
      String subject = "Parameter '" + parameter.key() + "' ";
      Breach.unless(keys.add(parameter.key()), subject + "is declared twice.");
      Breach.unless(!parameter.help().isBlank(), subject + "has no help.");
      try {
        parameter.parse(Parameter.text(parameter.defaultValue()), Path.of(""));
      } catch (RefusalException e) {
        throw new Breach(subject + "refuses its own default: " + e.getMessage());
      }
    }
  }

  static void refusesUndeclared(Solver solver) throws Breach {
    Set<Feature> declared = Set.copyOf(solver.features());
    for (Trial trial : Trial.all(solver)) {
      trial.require(
          declared.containsAll(trial.sample().problem().features()),
          "it took a feature that it had not declared; features() must never change.");
    }
  }
}
