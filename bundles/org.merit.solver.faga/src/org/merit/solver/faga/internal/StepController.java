package org.merit.solver.faga.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Inference;
import org.merit.solver.RefusalException;

/** Asks a fuzzy system for an individual's next mutation step. It serves one thread. */
final class StepController {
  private static final List<String> INPUTS = List.of("EV", "Var", "step");
  private static final String OUTPUT = "next_step";

  private final Inference inference;
  private final int[] slot = new int[INPUTS.size()];
  private final int output;
  private final double[] lowest;
  private final double[] highest;
  private final double[] inputs;
  private final double[] outputs;
  private final long[] firings;
  private boolean counting;
  private long inferences;

  /** Binds the inputs by name, in any order and letter case. A sole output may have any name. */
  StepController(FuzzySystem system, String fileName) throws RefusalException {
    List<String> names = system.inputs().stream().map(variable -> variable.name()).toList();
    for (int k = 0; k < slot.length; k++) {
      slot[k] = indexOf(INPUTS.get(k), names);
    }
    if (names.size() != slot.length || Arrays.stream(slot).anyMatch(index -> index < 0)) {
      throw new RefusalException(
          fileName
              + ": FAGA's controller needs the inputs "
              + String.join(", ", INPUTS)
              + ", but this one has "
              + String.join(", ", names)
              + ". Rename them.");
    }
    List<String> results = system.outputs().stream().map(variable -> variable.name()).toList();
    output = results.size() == 1 ? 0 : indexOf(OUTPUT, results);
    if (output < 0) {
      throw new RefusalException(
          fileName
              + ": FAGA's controller needs the output "
              + OUTPUT
              + ", but this one has "
              + String.join(", ", results)
              + ". Rename one.");
    }
    inference = system.compile();
    lowest = system.inputs().stream().mapToDouble(variable -> variable.min()).toArray();
    highest = system.inputs().stream().mapToDouble(variable -> variable.max()).toArray();
    inputs = new double[names.size()];
    outputs = new double[results.size()];
    firings = new long[system.rules().size()];
  }

  /**
   * Returns the next step; the present one if no rule fires. Inputs are clamped to their ranges.
   */
  double next(double expectedValue, double diversity, double step) {
    set(slot[0], expectedValue);
    set(slot[1], diversity);
    set(slot[2], step);
    inference.evaluate(inputs, outputs);
    inferences++;
    for (int rule = 0; counting && rule < firings.length; rule++) {
      firings[rule] += inference.strength(rule) > 0 ? 1 : 0;
    }
    return inference.fired(output) && Double.isFinite(outputs[output])
        ? Math.max(0, outputs[output])
        : step;
  }

  void countFirings() {
    counting = true;
  }

  /** Reports the share of inferences in which each rule fired, as "rule 1" and so on. */
  void reportFirings(ObjDoubleConsumer<String> tally) {
    for (int rule = 0; inferences > 0 && rule < firings.length; rule++) {
      tally.accept("rule " + (rule + 1), (double) firings[rule] / inferences);
    }
  }

  private void set(int input, double value) {
    inputs[input] =
        value < lowest[input] ? lowest[input] : value > highest[input] ? highest[input] : value;
  }

  private static int indexOf(String name, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }
}
