package org.merit.ui.fuzzy.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.FuzzyFormatException;
import org.merit.solver.Attachment;
import org.merit.solver.Parameter;
import org.merit.solver.Solver;
import org.merit.ui.Services;

/** A solver's file parameter whose default is a fuzzy system. */
record Controller(
    Solver solver,
    Parameter<@NonNull Attachment> parameter,
    Attachment template,
    FuzzySystem system) {
  static final String NONE_INSTALLED = "No installed solver takes a fuzzy controller.";

  static List<Controller> installed() {
    List<Controller> found = new ArrayList<>();
    for (Solver solver : Services.solvers().all()) {
      solver.parameters().forEach(parameter -> of(solver, parameter).ifPresent(found::add));
    }
    return found;
  }

  /** Returns the one whose inputs a system shares most of. */
  static Optional<Controller> nearest(FuzzySystem edited) {
    return installed().stream()
        .max(
            Comparator.comparingLong(
                each ->
                    each.system().inputs().stream()
                        .filter(input -> edited.inputIndex(input.name()) >= 0)
                        .count()));
  }

  static String extension(String fileName) {
    return fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  String extension() {
    return extension(template.name());
  }

  String text() {
    return new String(template.content(), StandardCharsets.UTF_8);
  }

  @SuppressWarnings("unchecked") // Only a file parameter has a template.
  private static Optional<Controller> of(Solver solver, Parameter<?> parameter) {
    Attachment template = parameter.template();
    if (!template.isPresent()) {
      return Optional.empty();
    }
    try {
      FuzzySystem system = FuzzyFiles.parse(template.name(), template.content());
      return Optional.of(
          new Controller(solver, (Parameter<@NonNull Attachment>) parameter, template, system));
    } catch (FuzzyFormatException e) {
      return Optional.empty();
    }
  }
}
