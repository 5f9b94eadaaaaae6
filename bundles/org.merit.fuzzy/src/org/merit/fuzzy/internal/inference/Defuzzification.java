package org.merit.fuzzy.internal.inference;

/** One way from the levels of an output's consequents to its value. */
interface Defuzzification {
  /** The crisp value, or NaN if the accumulated set is empty. */
  double crisp(double[] levels);
}
