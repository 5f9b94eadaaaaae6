package org.merit.fuzzy.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Rule;

/** What is doubtful in a valid system: uncovered inputs, and rules that repeat or contradict. */
public final class Review {
  /** What a doubt is about, which says what its place means. */
  public enum Subject {
    /** The place is an index of {@link VariableEdits#all}. */
    VARIABLE,
    /** The place is an index of {@link FuzzySystem#rules}. */
    RULE,
    /** The place is a value for each input. */
    REGION
  }

  /** One finding, in words for the user. */
  public record Doubt(Subject subject, List<Double> place, String message) {}

  private Review() {}

  /** All findings: those of the rules first. */
  public static List<Doubt> of(FuzzySystem system) {
    List<Doubt> doubts = new ArrayList<>();
    Map<List<String>, Map<String, Integer>> earlier = new HashMap<>();
    List<Rule> rules = system.rules();
    for (int k = 0; k < rules.size(); k++) {
      for (Conclusion conclusion : rules.get(k).conclusions()) {
        Map<String, Integer> terms =
            earlier.computeIfAbsent(
                List.of(Conditions.key(rules.get(k).condition()), conclusion.output()),
                key -> new LinkedHashMap<>());
        clash(k, conclusion, terms).ifPresent(doubts::add);
        terms.putIfAbsent(conclusion.term(), k);
      }
    }
    doubts.addAll(new Coverage(system).doubts());
    return doubts;
  }

  private static Optional<Doubt> clash(
      int rule, Conclusion conclusion, Map<String, Integer> earlier) {
    String says = conclusion.output() + " is " + conclusion.term();
    return earlier.entrySet().stream()
        .min(Comparator.comparing(each -> !each.getKey().equals(conclusion.term())))
        .map(
            each ->
                each.getKey().equals(conclusion.term())
                    ? "duplicates rule "
                        + (each.getValue() + 1)
                        + ": under the same condition, "
                        + says
                        + ". Remove one."
                    : "conflicts with rule "
                        + (each.getValue() + 1)
                        + ": under the same condition, "
                        + says
                        + " and "
                        + each.getKey()
                        + ". Change or remove one.")
        .map(
            words ->
                new Doubt(
                    Subject.RULE, List.of((double) rule), "Rule " + (rule + 1) + " " + words));
  }
}
