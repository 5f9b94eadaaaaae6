package org.merit.fuzzy.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Conclusion;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.Fallback;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Rule;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.ShapeKind;
import org.merit.fuzzy.TNorm;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.Variable;

/** Systems that use all of the model or, if plain, only what every format holds. */
record RandomSystems(Random random, boolean plain) {
  private static final List<String> NAMES =
      List.of("very low", "very_low", "not", "2nd", "it's", "Gr\u00f6\u00dfe", "a-b", "inf");

  FuzzySystem system() {
    List<String> names = names();
    List<InputVariable> inputs =
        names.subList(0, 3).stream()
            .map(name -> new InputVariable(name, 0, 10, terms(false), random.nextBoolean()))
            .toList();
    Defuzzifier method = pick(Defuzzifier.values());
    Accumulation union =
        method.isWeighted()
            ? Accumulation.SUM
            : either(Accumulation.MAX, pick(Accumulation.values()));
    List<OutputVariable> outputs =
        names.subList(3, 5).stream()
            .map(
                name ->
                    new OutputVariable(
                        name,
                        1,
                        9,
                        terms(method.isWeighted()),
                        union,
                        method,
                        new Fallback(either(Double.NaN, 12.5), random.nextBoolean()),
                        random.nextBoolean()))
            .toList();
    TNorm and = pick(TNorm.MIN, TNorm.PROD, TNorm.BDIF, TNorm.EPROD, TNorm.HPROD);
    List<Rule> rules = IntStream.range(0, 3).mapToObj(i -> rule(inputs, outputs)).toList();
    return new FuzzySystem(
        pick("", "rule", "my system"),
        inputs,
        outputs,
        List.of(
            new RuleBlock(
                pick("", "rule"),
                and,
                either(and.dual(), SNorm.MAX),
                pick(TNorm.values()),
                rules)));
  }

  private Rule rule(List<InputVariable> inputs, List<OutputVariable> outputs) {
    Condition condition = joined(statement(inputs.get(0)), statement(inputs.get(1)));
    if (!plain && random.nextInt(3) == 0) {
      condition =
          joined(
              either(condition, new Condition.Not(condition)),
              statement(inputs.get(random.nextInt(3))));
    }
    List<Conclusion> conclusions =
        random
            .ints(1 + random.nextInt(2), 0, 2)
            .mapToObj(i -> new Conclusion(outputs.get(i).name(), term(outputs.get(i))))
            .toList();
    return new Rule(condition, conclusions, either(1.0, random.nextDouble()));
  }

  private Condition joined(Condition a, Condition b) {
    return either(new Condition.And(List.of(a, b)), new Condition.Or(List.of(a, b)));
  }

  private Condition statement(InputVariable input) {
    Condition is = new Condition.Is(input.name(), term(input));
    Condition hedged =
        either(
            is,
            new Condition.Hedged(
                pick(Hedge.VERY, Hedge.SOMEWHAT, Hedge.EXTREMELY, Hedge.SELDOM), is));
    return random.nextInt(20) == 0
        ? new Condition.Hedged(
            Hedge.ANY, new Condition.Is(input.name(), input.terms().get(0).name()))
        : either(hedged, new Condition.Not(hedged));
  }

  private String term(Variable variable) {
    return variable.terms().get(random.nextInt(3)).name();
  }

  private List<Term> terms(boolean sugeno) {
    return names().subList(0, 3).stream().map(name -> new Term(name, shape(sugeno))).toList();
  }

  private Shape shape(boolean sugeno) {
    double[] x = random.doubles(4, 0.1, 10).sorted().toArray();
    if (sugeno) {
      return either(ShapeKind.LINEAR.of(x), new Shape.Singleton(x[0]));
    }
    ShapeKind kind = ShapeKind.values()[random.nextInt(ShapeKind.SINGLETON.ordinal())];
    return kind == ShapeKind.POINTS
        ? kind.of(
            x[0], either(0, 1), x[1], either(0, 1), x[2], either(0.5, 1.0), x[3], either(0, 1))
        : kind.of(Arrays.copyOf(x, kind.parameterNames().size()));
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names;
  }

  private <T> T either(T a, T b) {
    return random.nextBoolean() ? a : b;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
