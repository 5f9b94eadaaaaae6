package org.merit.fuzzy.internal.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.TNorm;

/**
 * Gives every conclusion its {@link Consequent}. Under MAX only a term's strongest rule counts, so
 * its conclusions share one; under a sum each has its own.
 */
final class Consequents {
  private record Key(Conclusion conclusion, TNorm activation) {}

  private final FuzzySystem system;
  private final Map<Key, Integer> shared = new HashMap<>();
  private final List<List<Consequent>> byOutput = new ArrayList<>();
  private final List<int[]> byRule = new ArrayList<>();
  private int count;

  Consequents(FuzzySystem system) {
    this.system = system;
    for (int output = 0; output < system.outputs().size(); output++) {
      byOutput.add(new ArrayList<>());
    }
    for (RuleBlock block : system.ruleBlocks()) {
      for (Rule rule : block.rules()) {
        byRule.add(
            rule.conclusions().stream()
                .mapToInt(conclusion -> placeOf(new Key(conclusion, block.activation())))
                .toArray());
      }
    }
  }

  int count() {
    return count;
  }

  List<Consequent> of(int output) {
    return byOutput.get(output);
  }

  /** The places of the levels that a rule raises. */
  int[] raisedBy(int rule) {
    return byRule.get(rule);
  }

  private int placeOf(Key key) {
    int index = system.outputIndex(key.conclusion().output());
    OutputVariable output = system.outputs().get(index);
    int place =
        output.accumulation() == Accumulation.MAX
            ? shared.computeIfAbsent(key, unseen -> count)
            : count;
    if (place == count) {
      Shape shape = output.terms().get(output.indexOf(key.conclusion().term())).shape();
      byOutput.get(index).add(new Consequent(count++, shape, key.activation()));
    }
    return place;
  }
}
