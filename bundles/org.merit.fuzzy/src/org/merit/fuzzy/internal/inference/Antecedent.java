package org.merit.fuzzy.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.merit.fuzzy.Condition;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.RuleBlock;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.TNorm;

/** A rule's condition as a postfix program over the degrees of the input terms. */
final class Antecedent {
  // Any other instruction is the place of a degree to push.
  private static final int AND = -1;
  private static final int OR = -2;
  private static final int NOT = -3;
  private static final int FIRST_HEDGE = -4;
  private static final Hedge[] HEDGES = Hedge.values();

  private final TNorm and;
  private final SNorm or;
  private final int[] program;
  private final int[] required;
  private final boolean plainConjunction;
  private final double[] stack;

  Antecedent(Condition condition, RuleBlock block, Fuzzifier fuzzifier) {
    and = block.and();
    or = block.or();
    IntStream.Builder code = IntStream.builder();
    emit(condition, fuzzifier, code);
    program = code.build().toArray();
    required = required(condition, fuzzifier).toArray();
    plainConjunction = Arrays.stream(program).allMatch(instruction -> instruction >= AND);
    stack = new double[plainConjunction ? 0 : program.length];
  }

  /** The terms without which the condition's degree is zero, whatever the operators. */
  int[] required() {
    return required;
  }

  double degree(double[] degrees) {
    if (!plainConjunction) {
      return run(degrees);
    }
    // Most rules have up to three statements, and a loop that short costs more than its work.
    int count = required.length;
    double degree = degrees[required[0]];
    if (count > 1) {
      degree = and.apply(degree, degrees[required[1]]);
    }
    if (count > 2) {
      degree = and.apply(degree, degrees[required[2]]);
    }
    for (int i = 3; i < count; i++) {
      degree = and.apply(degree, degrees[required[i]]);
    }
    return degree;
  }

  private double run(double[] degrees) {
    int top = -1;
    for (int instruction : program) {
      if (instruction >= 0) {
        stack[++top] = degrees[instruction];
      } else if (instruction == NOT) {
        stack[top] = 1 - stack[top];
      } else if (instruction <= FIRST_HEDGE) {
        stack[top] = HEDGES[FIRST_HEDGE - instruction].apply(stack[top]);
      } else {
        double right = stack[top--];
        stack[top] =
            instruction == AND ? and.apply(stack[top], right) : or.apply(stack[top], right);
      }
    }
    return stack[0];
  }

  private static IntStream required(Condition condition, Fuzzifier fuzzifier) {
    if (condition instanceof Condition.And all) {
      return all.operands().stream().flatMapToInt(operand -> required(operand, fuzzifier));
    }
    return condition instanceof Condition.Is is
        ? IntStream.of(fuzzifier.placeOf(is))
        : IntStream.empty();
  }

  private static void emit(Condition condition, Fuzzifier fuzzifier, IntStream.Builder code) {
    if (condition instanceof Condition.Not not) {
      emit(not.operand(), fuzzifier, code);
      code.add(NOT);
    } else if (condition instanceof Condition.Hedged hedged) {
      emit(hedged.operand(), fuzzifier, code);
      code.add(FIRST_HEDGE - hedged.hedge().ordinal());
    } else if (condition instanceof Condition.And all) {
      emitChain(all.operands(), AND, fuzzifier, code);
    } else if (condition instanceof Condition.Or any) {
      emitChain(any.operands(), OR, fuzzifier, code);
    } else {
      code.add(fuzzifier.placeOf((Condition.Is) condition));
    }
  }

  private static void emitChain(
      List<Condition> operands, int operator, Fuzzifier fuzzifier, IntStream.Builder code) {
    emit(operands.get(0), fuzzifier, code);
    for (Condition operand : operands.subList(1, operands.size())) {
      emit(operand, fuzzifier, code);
      code.add(operator);
    }
  }
}
