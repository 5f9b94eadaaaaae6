package org.merit.operations.check;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.formats.InputException;
import org.merit.formats.tables.SheetText;
import org.merit.formats.text.Json;
import org.merit.formats.text.JsonValue;
import org.merit.formats.text.TextFiles;
import org.merit.operations.solve.ScopeNames;

/**
 * A schedule from a result of Merit's, a JSON list, or text pasted from a paper or a spreadsheet.
 *
 * @param schedule its outputs, and any other decisions that the file states
 */
public record ScheduleFile(String name, Schedule schedule, SolvedFor solvedFor) {
  private static final double LARGEST_MW = 1e15;
  private static final Pattern BRACKETED_ROW = Pattern.compile("\\[([^\\[\\],\"]*+)\\];?");

  /** Reads a schedule that has an output for each unit and period of a problem. */
  public static ScheduleFile read(Path file, DispatchProblem problem) throws InputException {
    Optional<String> sheet = SheetText.of(file, "dispatch");
    return parse(file.toString(), sheet.isPresent() ? sheet.get() : TextFiles.read(file), problem);
  }

  /** As {@link #read}, from text such as the clipboard's. */
  public static ScheduleFile parse(String name, String text, DispatchProblem problem)
      throws InputException {
    String content = text.strip();
    Matcher row = BRACKETED_ROW.matcher(content);
    if (row.matches()) {
      return of(
          name, PastedText.decisions(name, row.group(1), problem), SolvedFor.UNKNOWN, problem);
    }
    if (content.startsWith("{") || content.startsWith("[")) {
      return of(name, json(name, text), problem);
    }
    Optional<Map<Quantity, double[][]>> saved = SavedCsv.decisions(name, content, problem);
    return of(
        name,
        saved.isPresent() ? saved.get() : PastedText.decisions(name, text, problem),
        SolvedFor.UNKNOWN,
        problem);
  }

  /** Parses a result of Merit's, whose lists may be longer than those of other documents. */
  public static JsonValue json(String name, String text) throws InputException {
    return JsonSchedule.parse(name, text);
  }

  /** As {@link #read}, from JSON that is parsed already. */
  public static ScheduleFile of(String name, JsonValue root, DispatchProblem problem)
      throws InputException {
    return of(name, JsonSchedule.decisions(root, problem), SolvedFor.of(root), problem);
  }

  private static ScheduleFile of(
      String name,
      Map<Quantity, double[][]> decisions,
      SolvedFor solvedFor,
      DispatchProblem problem)
      throws InputException {
    double[][] outputs = decisions.getOrDefault(Quantity.OUTPUT, new double[1][0]);
    for (double[] period : outputs) {
      if (period.length != problem.size() || outputs.length != problem.periods()) {
        throw new InputException(
            name, wrongSize(outputs.length, period.length, problem) + solvedFor.hint());
      }
    }
    Schedule schedule = Schedule.ofPeriods(outputs);
    for (Map.Entry<Quantity, double[][]> decision : decisions.entrySet()) {
      // A case without links has no use for their flows, whatever their number.
      if (problem.width(decision.getKey()) > 0) {
        requireFits(name, decision.getKey(), decision.getValue(), problem);
        if (decision.getKey() != Quantity.OUTPUT) {
          schedule = schedule.with(decision.getKey(), decision.getValue());
        }
      }
    }
    for (Quantity quantity : List.of(Quantity.LINK_FLOW, Quantity.CHARGE, Quantity.DISCHARGE)) {
      if (problem.quantities().contains(quantity) && !schedule.has(quantity)) {
        // This refuses the schedule, unless the case leaves no choice.
        schedule = schedule.with(quantity, new PlacedSeries(name, quantity, problem).whole());
      }
    }
    return new ScheduleFile(name, schedule, solvedFor);
  }

  private static void requireFits(
      String name, Quantity quantity, double[][] values, DispatchProblem problem)
      throws InputException {
    int width = problem.width(quantity);
    if (values.length != problem.periods()
        || Arrays.stream(values).anyMatch(period -> period.length != width)) {
      throw new InputException(
          name,
          Json.quote(quantity.key())
              + " must have "
              + width
              + " number(s) for each of the case's "
              + problem.periods()
              + " period(s). "
              + sizeAdvice(quantity, values, problem));
    }
    if (Arrays.stream(values)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(mw -> !(Math.abs(mw) < LARGEST_MW))) {
      throw new InputException(
          name,
          (quantity == Quantity.OUTPUT ? "an output" : "a value of " + Json.quote(quantity.key()))
              + " is too large to be a power in MW. Check the exponents.");
    }
  }

  private static String sizeAdvice(Quantity quantity, double[][] values, DispatchProblem problem) {
    if (problem.network().isPresent() || quantity.scope() != Quantity.Scope.BUS) {
      return "Give one for each "
          + ScopeNames.noun(quantity.scope())
          + ", in the case's order, and 0 "
          + (quantity == Quantity.ON ? "for one that is off." : "where there is none.");
    }
    return "Give 0 where there is none."
        + (Arrays.stream(values).anyMatch(period -> period.length > 1)
            ? " If the figures are by bus, audit them with the network; for a MATPOWER file, add --with network."
            : "");
  }

  /** Returns the quantities that a file may state beside the outputs. */
  static List<Quantity> otherDecisions(DispatchProblem problem) {
    return Arrays.stream(Quantity.values())
        .filter(quantity -> quantity.isDecision() && quantity != Quantity.OUTPUT)
        // In a case without stores, a heading such as "energy" means something else.
        .filter(quantity -> quantity.scope() != Quantity.Scope.STORE || !problem.stores().isEmpty())
        .toList();
  }

  static String wrongSize(int rows, int columns, DispatchProblem problem) {
    String found =
        rows == 1 || columns == 1
            ? rows * columns + " output(s)"
            : rows + " rows of " + columns + " numbers";
    return "the file has "
        + found
        + ", but "
        + problem.name()
        + " has "
        + problem.size()
        + " units"
        + (problem.periods() > 1
            ? " and " + problem.periods() + " periods. Give a row or list for each period, with"
            : ". Give")
        + " one output in MW for each unit, in the case's order, and 0 for a unit out of service.";
  }
}
