package org.merit.solver.program.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.constraints.Term;
import org.merit.engine.Program;
import org.merit.solver.program.fleet.Fleet;
import org.merit.solver.program.fleet.UnitGroup;

/**
 * A group's output, cost and reserve, tied to how many of it are on. The rows are the tight ones of
 * Knueven, Ostrowski and Watson (2020): each allows for the starts and stops near its period.
 */
final class GroupRows {
  /** The binaries that choose among the spans of a cost that is not convex. */
  private record Choice(int period, Polyline cost, int[] columns) {}

  final SwitchRows switches;

  private final ScheduleProgram written;
  private final Program program;
  private final UnitGroup group;
  private final int[] outputs;
  private final List<Choice> choices = new ArrayList<>();

  GroupRows(ScheduleProgram written, SwitchRows switches) {
    this.written = written;
    this.switches = switches;
    program = written.program();
    group = switches.group;
    outputs = new int[switches.on.length];
  }

  /** Writes a period. The first member's columns hold the whole group's output and reserve. */
  void add(int t, Polyline cost, double weight) {
    int on = switches.on[t];
    double low = cost.spans().get(0).from;
    double high = cost.spans().get(cost.spans().size() - 1).to();
    setOutput(
        t,
        Math.min(low * program.lower(on), low * program.upper(on)),
        Math.max(high * program.lower(on), high * program.upper(on)));
    int reserve = reserve(t);
    if (program.upper(on) > 0) {
      addCost(t, cost, weight);
      addTop(t, reserve);
      addDescent(t);
    }
    if (t > 0) {
      addRamps(t, reserve);
    }
  }

  /**
   * Fixes a period's output as a schedule has it, with the rows that reach back if it is tied to
   * the period before.
   */
  void settle(int t, Schedule schedule, boolean tied) {
    double total =
        IntStream.range(0, group.size())
            .mapToDouble(k -> schedule.outputMw(t, group.member(k)))
            .sum();
    setOutput(t, total, total);
    if (tied) {
      int reserve = reserve(t);
      addTop(t, reserve);
      addRamps(t, reserve);
    }
  }

  /** Adds the most that the group can give and hold in a period to a sum. */
  void addCapacity(int t, Sum sum) {
    sum.plus(switches.on[t], group.topMw(t))
        .plus(switches.starts[t], group.startMw(t) - group.topMw(t));
    if (t + 1 < outputs.length && group.upPeriods() > 1) {
      sum.plus(switches.stops[t + 1], group.stopMw(t) - group.topMw(t));
    }
  }

  void start(double[] values, Schedule schedule) {
    switches.start(values, schedule);
    for (Choice choice : choices) {
      int span = choice.cost().spanAt(schedule.outputMw(choice.period(), group.member(0)));
      values[choice.columns()[span]] = group.countOn(schedule, choice.period());
    }
  }

  private void setOutput(int t, double least, double most) {
    outputs[t] = program.column(least, most, 0);
    for (int k = 0; k < group.size(); k++) {
      written.addOutput(t, group.member(k), k == 0 ? outputs[t] : program.column(0, 0, 0));
    }
  }

  private int reserve(int t) {
    if (!written.problem().quantities().contains(Quantity.RESERVE)) {
      return program.column(0, 0, 0);
    }
    int reserve = written.column(new Term(Quantity.RESERVE, t, group.member(0), 1));
    double room = group.topMw(t) - group.lowMw(t);
    double each = Math.min(group.unit().reserveMaxMw(), room);
    program.setBounds(reserve, 0, each * program.upper(switches.on[t]));
    for (int k = 1; k < group.size(); k++) {
      program.setBounds(written.column(new Term(Quantity.RESERVE, t, group.member(k), 1)), 0, 0);
    }
    if (each < room) {
      new Sum(program).plus(reserve, 1).plus(switches.on[t], -each).atMost(0);
    }
    return reserve;
  }

  private void addCost(int t, Polyline cost, double weight) {
    int on = switches.on[t];
    Sum parts = new Sum(program).plus(outputs[t], -1);
    int[] chosen = new int[cost.spans().size()];
    Arrays.setAll(chosen, k -> chosen.length == 1 ? on : switches.count(0, 1));
    for (int k = 0; k < chosen.length; k++) {
      Polyline.Span span = cost.spans().get(k);
      program.addCost(chosen[k], weight * span.value);
      parts.plus(chosen[k], span.from);
      addSegments(t, span, chosen[k], weight, parts);
    }
    parts.equalTo(0);
    if (chosen.length > 1) {
      Sum one = new Sum(program).plus(on, -1);
      Arrays.stream(chosen).forEach(column -> one.plus(column, 1));
      one.equalTo(0);
      choices.add(new Choice(t, cost, chosen));
    }
  }

  private void addSegments(int t, Polyline.Span span, int chosen, double weight, Sum parts) {
    double from = span.from;
    for (int k = 0; k < span.count(); k++) {
      double width = span.width(k);
      int fill = program.column(0, width * program.upper(chosen), weight * span.slope(k));
      parts.plus(fill, 1);
      if (chosen != switches.on[t]) {
        new Sum(program).plus(fill, 1).plus(chosen, -width).atMost(0);
      } else if (k + 1 < span.count() || from + width < group.topMw(t)) {
        addCeiling(
            t,
            () -> new Sum(program).plus(fill, 1),
            width,
            Math.max(0, Math.min(width, group.startMw(t) - from)),
            Math.max(0, Math.min(width, group.stopMw(t) - from)));
      }
      from += width;
    }
  }

  private void addTop(int t, int reserve) {
    if (program.upper(reserve) > 0 && holdsAllItsRoom(t)) {
      // As an equation it lets the engine drop the reserve's column, and the row with it.
      Sum capacity = new Sum(program).plus(outputs[t], -1).plus(reserve, -1);
      addCapacity(t, capacity);
      capacity.equalTo(0);
      return;
    }
    addCeiling(
        t,
        () ->
            afterStarts(
                new Sum(program).plus(outputs[t], 1).plus(reserve, 1), t, group.upPeriods() - 2),
        group.topMw(t),
        group.startMw(t),
        group.stopMw(t));
  }

  /**
   * Keeps a sum under so much for each member that is on, that starts, or that is about to stop.
   */
  private void addCeiling(int t, Supplier<Sum> sum, double on, double starting, double stopping) {
    BiConsumer<Double, Double> row =
        (startCut, stopCut) -> {
          Sum limited = sum.get().plus(switches.on[t], -on).plus(switches.starts[t], startCut);
          (t + 1 < outputs.length ? limited.plus(switches.stops[t + 1], stopCut) : limited)
              .atMost(0);
        };
    if (group.upPeriods() > 1 || starting == on || stopping == on) {
      row.accept(on - starting, on - stopping);
    } else {
      // One member may do both.
      row.accept(on - starting, Math.max(0, starting - stopping));
      row.accept(Math.max(0, stopping - starting), on - stopping);
    }
  }

  /** Adds what a unit still lacks of its top, if it started up to so many periods before. */
  private Sum afterStarts(Sum sum, int t, int periods) {
    for (int back = 1; back <= Math.min(periods, t); back++) {
      double lacking = group.topMw(t) - group.startMw(t - back) - back * group.unit().ramp().upMw();
      if (lacking > 0) {
        sum.plus(switches.starts[t - back], lacking);
      }
    }
    return sum;
  }

  /**
   * A unit must come down over several periods before it stops. That does not limit its reserve.
   */
  private void addDescent(int t) {
    Sum sum = new Sum(program).plus(outputs[t], 1).plus(switches.on[t], -group.topMw(t));
    int ahead = 0;
    while (ahead < group.upPeriods() && t + ahead + 1 < outputs.length) {
      double lacking =
          group.topMw(t)
              - group.stopMw(t + ahead)
              - (ahead == 0 ? 0 : ahead * group.unit().ramp().downMw());
      if (lacking <= 0) {
        break;
      }
      sum.plus(switches.stops[t + ++ahead], lacking);
    }
    if (ahead > 1) {
      if (ahead < group.upPeriods()) {
        afterStarts(
            sum.plus(switches.starts[t], group.topMw(t) - group.startMw(t)),
            t,
            group.upPeriods() - ahead - 1);
      }
      sum.atMost(0);
    }
  }

  private boolean holdsAllItsRoom(int t) {
    return !Fleet.isRamped(group.unit())
        && group.unit().reserveMaxMw() >= group.topMw(t) - group.lowMw(t)
        && (group.upPeriods() > 1 || group.stopMw(t) == group.topMw(t));
  }

  private void addRamps(int t, int reserve) {
    double up = group.unit().ramp().upMw();
    double down = group.unit().ramp().downMw();
    double before = group.lowMw(t - 1);
    double now = group.lowMw(t);
    if (up < group.topMw(t) - before) {
      new Sum(program)
          .plus(outputs[t], 1)
          .plus(reserve, 1)
          .plus(outputs[t - 1], -1)
          .plus(switches.on[t], -up - before)
          .plus(switches.on[t - 1], before)
          .plus(switches.starts[t], up + before - group.startMw(t))
          .atMost(0);
    }
    if (down < group.topMw(t - 1) - now) {
      new Sum(program)
          .plus(outputs[t - 1], 1)
          .plus(outputs[t], -1)
          .plus(switches.on[t - 1], -down - now)
          .plus(switches.on[t], now)
          .plus(switches.stops[t], down + now - group.stopMw(t - 1))
          .atMost(0);
    }
  }
}
