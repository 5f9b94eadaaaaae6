package org.merit.fuzzy.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Inference;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.edit.Review.Doubt;
import org.merit.fuzzy.edit.Review.Subject;

/**
 * Finds inputs for which nothing fires. Between two corners no term starts or stops to hold, so one
 * probe in each box of corners decides it; where there are too many boxes, a sample is probed.
 */
final class Coverage {
  private static final int MOST_BOXES = 5000;
  private static final int MOST_NAMED = 10;

  private final FuzzySystem system;
  private final Inference inference;
  private final List<double[]> cuts;

  Coverage(FuzzySystem system) {
    this.system = system;
    inference = system.compile();
    cuts = system.inputs().stream().map(Coverage::cuts).toList();
  }

  List<Doubt> doubts() {
    List<Doubt> doubts = new ArrayList<>();
    IntStream.range(0, cuts.size()).forEach(input -> doubts.addAll(gaps(input)));
    for (int output = 0; output < system.outputs().size(); output++) {
      region(output).ifPresent(doubts::add);
      doubts.addAll(combinations(output));
    }
    return doubts;
  }

  private static double[] cuts(InputVariable input) {
    return DoubleStream.concat(
            DoubleStream.of(input.min(), input.max()),
            input.terms().stream()
                .flatMap(term -> Handles.of(term.shape()).stream())
                .mapToDouble(point -> point.x()))
        .filter(x -> x >= input.min() && x <= input.max())
        .sorted()
        .distinct()
        .toArray();
  }

  private List<Doubt> gaps(int index) {
    InputVariable input = system.inputs().get(index);
    double[] at = cuts.get(index);
    return IntStream.range(1, at.length)
        .filter(
            k ->
                input.terms().stream()
                    .allMatch(term -> term.shape().membership((at[k - 1] + at[k]) / 2) == 0))
        .mapToObj(
            k ->
                new Doubt(
                    Subject.VARIABLE,
                    List.of((double) index),
                    "No term of "
                        + input.name()
                        + " covers "
                        + Numbers.brief(at[k - 1])
                        + " to "
                        + Numbers.brief(at[k])
                        + ". Widen a term, or add one."))
        .toList();
  }

  private Optional<Doubt> region(int output) {
    double boxes = cuts.stream().mapToDouble(at -> at.length - 1).reduce(1, (a, b) -> a * b);
    Random sampler = new Random(1);
    List<Double> example = List.of();
    double uncovered = 0;
    double probed = 0;
    for (int box = 0; box < Math.min(boxes, MOST_BOXES); box++) {
      double[] point = new double[cuts.size()];
      double volume = 1;
      int rest = box;
      for (int input = 0; input < point.length; input++) {
        double[] at = cuts.get(input);
        int k = boxes > MOST_BOXES ? sampler.nextInt(at.length - 1) : rest % (at.length - 1);
        rest /= at.length - 1;
        point[input] = (at[k] + at[k + 1]) / 2;
        volume *= (at[k + 1] - at[k]) / (at[at.length - 1] - at[0]);
      }
      probed += volume;
      if (!fires(output, point)) {
        uncovered += volume;
        example = DoubleStream.of(point).boxed().toList();
      }
    }
    return example.isEmpty()
        ? Optional.empty()
        : Optional.of(
            silent(
                output,
                example,
                (boxes > MOST_BOXES ? "in about " : "in ")
                    + Numbers.percent(uncovered / probed)
                    + " of the input space, as at "
                    + describe(example)));
  }

  /** Where terms overlap, a missing rule shows only at their peaks. */
  private List<Doubt> combinations(int output) {
    RuleMatrix matrix = new RuleMatrix(system);
    Map<Condition.Is, Double> peaks = new HashMap<>();
    List<Doubt> doubts = new ArrayList<>();
    for (int cell : matrix.cells().toArray()) {
      List<Condition.Is> statements =
          matrix.statements(cell / matrix.columns(), cell % matrix.columns()).stream()
              .map(each -> each.statements().get(0))
              .toList();
      double[] point = system.inputs().stream().mapToDouble(input -> input.min()).toArray();
      statements.forEach(
          each -> point[system.inputIndex(each.input())] = peaks.computeIfAbsent(each, this::peak));
      if (doubts.size() < MOST_NAMED && !statements.isEmpty() && !fires(output, point)) {
        doubts.add(
            silent(
                output,
                DoubleStream.of(point).boxed().toList(),
                statements.stream()
                    .map(each -> each.input() + " is " + each.term())
                    .collect(Collectors.joining(" and ", "where ", ""))));
      }
    }
    return doubts;
  }

  private double peak(Condition.Is statement) {
    InputVariable input = system.inputs().get(system.inputIndex(statement.input()));
    return Handles.peak(
        input.terms().get(input.indexOf(statement.term())).shape(), input.min(), input.max());
  }

  private boolean fires(int output, double[] point) {
    inference.evaluate(point, new double[system.outputs().size()]);
    return inference.fired(output);
  }

  private String describe(List<Double> point) {
    return IntStream.range(0, point.size())
        .mapToObj(k -> system.inputs().get(k).name() + " = " + Numbers.brief(point.get(k)))
        .collect(Collectors.joining(", "));
  }

  private Doubt silent(int output, List<Double> point, String where) {
    return new Doubt(
        Subject.REGION,
        point,
        "No rule gives " + system.outputs().get(output).name() + " " + where + ". Add a rule.");
  }
}
