package org.merit.fuzzy.internal.inference;

import java.util.Arrays;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;

/**
 * Fires the rules. Each region of an input has a bit set of the rules that require a term which
 * vanishes there, so an input strikes out 64 rules at a time and only the rest are looked at.
 */
final class RuleBase {
  private final Antecedent[] antecedents;
  private final double[] weights;
  private final int[][] raises;
  private final long[][][] struck;
  private final long[] present;
  private final long[] live;
  private final double[] strengths;
  private final double[] levels;

  RuleBase(FuzzySystem system, Fuzzifier fuzzifier, Consequents consequents) {
    int count = system.rules().size();
    int words = (count + Long.SIZE - 1) / Long.SIZE;
    antecedents = new Antecedent[count];
    weights = new double[count];
    raises = new int[count][];
    struck = new long[words][fuzzifier.inputCount()][];
    for (long[][] word : struck) {
      Arrays.setAll(word, input -> new long[fuzzifier.input(input).regionCount()]);
    }
    present = new long[words];
    live = new long[words];
    strengths = new double[count];
    levels = new double[consequents.count()];
    int index = 0;
    for (RuleBlock block : system.ruleBlocks()) {
      for (Rule rule : block.rules()) {
        antecedents[index] = new Antecedent(rule.condition(), block, fuzzifier);
        weights[index] = rule.weight();
        raises[index] = consequents.raisedBy(index);
        present[index / Long.SIZE] |= bit(index);
        for (int input = 0; input < fuzzifier.inputCount(); input++) {
          strike(index, fuzzifier.input(input), struck[index / Long.SIZE][input]);
        }
        index++;
      }
    }
  }

  private void strike(int rule, CompiledInput input, long[] regions) {
    for (int place : antecedents[rule].required()) {
      for (int region = 0; region < regions.length; region++) {
        regions[region] |= input.vanishes(place, region) ? bit(rule) : 0;
      }
    }
  }

  /** The level of every {@link Consequent}. */
  double[] levels() {
    return levels;
  }

  double strength(int rule) {
    double lastComputed = strengths[rule];
    return (live[rule / Long.SIZE] & bit(rule)) == 0 ? 0 : lastComputed;
  }

  void reset() {
    Arrays.fill(levels, 0);
    Arrays.fill(live, 0);
  }

  void fire(double[] degrees, int[] regions) {
    for (int word = 0; word < live.length; word++) {
      long[][] out = struck[word];
      long rules = present[word];
      for (int input = 0; input < regions.length; input++) {
        rules &= ~out[input][regions[input]];
      }
      live[word] = rules;
      for (; rules != 0; rules &= rules - 1) {
        fire(word * Long.SIZE + Long.numberOfTrailingZeros(rules), degrees);
      }
    }
  }

  private void fire(int rule, double[] degrees) {
    double strength = weights[rule] * antecedents[rule].degree(degrees);
    strengths[rule] = strength;
    int[] places = raises[rule];
    // The first is outside the loop because it is nearly always the only one.
    levels[places[0]] = Math.max(levels[places[0]], strength);
    for (int i = 1; i < places.length; i++) {
      levels[places[i]] = Math.max(levels[places[i]], strength);
    }
  }

  private static long bit(int rule) {
    return 1L << (rule % Long.SIZE);
  }
}
