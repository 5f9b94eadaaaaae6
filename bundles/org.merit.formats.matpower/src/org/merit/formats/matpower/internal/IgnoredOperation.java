package org.merit.formats.matpower.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.merit.dispatch.Figures;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.matpower.internal.Workspace.Variable;

/** Warns, with its size, of what is left out of how the units run: ramps, starts, reserves. */
final class IgnoredOperation {
  /**
   * A field that extends the optimal power flow, with a row for each of the things that it holds.
   */
  private record Extension(String field, String thing) {}

  private static final List<Extension> EXTENSIONS =
      List.of(
          new Extension("if.lims", "interface limit"),
          new Extension("A", "user constraint"),
          new Extension("N", "user cost"),
          new Extension("dclinecost", "DC line cost"),
          new Extension("softlims", "soft limit"),
          new Extension("storage", "storage unit"));

  private final Workspace workspace;
  private final Survey survey;
  private final List<MatrixRow> generators;

  /** The rows of the generators in service, counted from 0. */
  private final List<Integer> running = new ArrayList<>();

  IgnoredOperation(Workspace workspace, Survey survey) throws InputException {
    this.workspace = workspace;
    this.survey = survey;
    generators = workspace.matrix(MatrixField.GEN).rows();
    for (int i = 0; i < generators.size(); i++) {
      if (generators.get(i).value(MatrixField.GEN_STATUS) > 0) {
        running.add(i);
      }
    }
  }

  void warn(Set<ReadOptions.Extra> read) {
    if (!read.contains(ReadOptions.Extra.RAMPS)) {
      survey.seek("ramps-ignored", "ramp limits", this::ramps);
    }
    if (!read.contains(ReadOptions.Extra.COMMITMENT)) {
      survey.seek("start-costs-ignored", "costs of starts and stops", this::startsAndStops);
    }
    survey.seek("dispatchable-loads", "dispatchable loads", this::dispatchableLoads);
    survey.seek("reserves-ignored", "reserves", this::reserves);
    for (Extension extension : EXTENSIONS) {
      survey.seek("field-ignored", extension.thing() + "s", () -> extension(extension));
    }
  }

  private void ramps() throws InputException {
    int count = 0;
    int slowest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int unit : running) {
      OptionalDouble rate = GeneratorRamps.mwPerHour(generators.get(unit));
      count += rate.isPresent() ? 1 : 0;
      if (rate.orElse(least) < least) {
        least = rate.getAsDouble();
        slowest = unit;
      }
    }
    if (count > 0) {
      survey.warn(
          generators.get(slowest).place(),
          "the ramp limits of "
              + Survey.count(count, "unit")
              + " are ignored, so a profile may cost too little. The lowest is "
              + Figures.mw(least)
              + " an hour, for G"
              + (slowest + 1)
              + ". Add --with ramps to read them.");
    }
  }

  private void startsAndStops() throws InputException {
    List<MatrixRow> costs = workspace.matrix(MatrixField.GENCOST).rows();
    List<MatrixRow> paying = new ArrayList<>();
    double start = 0;
    double stop = 0;
    for (int unit : running) {
      MatrixRow row = costs.get(unit);
      start = Math.max(start, row.value(MatrixField.STARTUP));
      stop = Math.max(stop, row.value(MatrixField.SHUTDOWN));
      if (row.value(MatrixField.STARTUP) != 0 || row.value(MatrixField.SHUTDOWN) != 0) {
        paying.add(row);
      }
    }
    if (!paying.isEmpty()) {
      survey.warn(
          paying.get(0).place(),
          "the start-up and shut-down costs of "
              + Survey.count(paying.size(), "unit")
              + " are ignored: up to "
              + Figures.brief(start)
              + " $ a start and "
              + Figures.brief(stop)
              + " $ a stop. Every unit in service stays on. Add --with commitment to let units start and stop.");
    }
  }

  private void dispatchableLoads() throws InputException {
    List<MatrixRow> loads = new ArrayList<>();
    double mw = 0;
    for (int unit : running) {
      MatrixRow row = generators.get(unit);
      if (row.value(MatrixField.PMIN) < 0 && row.value(MatrixField.PMAX) == 0) {
        loads.add(row);
        mw -= row.value(MatrixField.PMIN);
      }
    }
    if (!loads.isEmpty()) {
      survey.warn(
          loads.get(0).place(),
          "the demand leaves out "
              + Survey.count(loads.size(), "dispatchable load")
              + " of up to "
              + Figures.mw(mw)
              + ". As in MATPOWER, such a load is a unit with a negative output, and its benefit is taken off the cost.");
    }
  }

  private void reserves() {
    Optional<Variable> required =
        workspace.field("reserves.req").or(() -> workspace.field("reserves"));
    if (required.isEmpty()) {
      return;
    }
    double mw =
        required.get().value().map(zones -> Arrays.stream(zones.values()).sum()).orElse(Double.NaN);
    if (mw != 0) {
      survey.warn(
          place(required.get()),
          "the reserve requirement"
              + (Double.isNaN(mw) ? ", whose size is not known," : " of " + Figures.mw(mw))
              + " is ignored, with its zones and costs. Give --reserve to hold one reserve for the whole system.");
    }
  }

  private void extension(Extension extension) {
    Optional<Variable> field = workspace.field(extension.field());
    Optional<Integer> rows = field.flatMap(Variable::value).map(Numbers::height);
    // In version 1 there are no fields, and a variable such as N is the file's own.
    if (field.isPresent() && rows.orElse(1) > 0 && !workspace.struct().isEmpty()) {
      survey.warn(
          place(field.get()),
          workspace.pathOf(extension.field())
              + " is ignored. It holds "
              + rows.map(count -> Survey.count(count, extension.thing()))
                  .orElse(extension.thing() + "s, of a number that is not known")
              + ".");
    }
  }

  private String place(Variable variable) {
    return InputProblem.location(workspace.file(), variable.line());
  }
}
