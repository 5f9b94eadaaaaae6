package org.merit.solver.contract;

/**
 * One rule of the contract, and whether a solver kept it.
 *
 * @param name a word for the rule, such as {@code budget}
 * @param reason the rule if it was kept; otherwise what went wrong
 */
public record Check(String name, boolean passed, String reason) {
  @Override
  public String toString() {
    return name + (passed ? " passed: " : " failed: ") + reason;
  }
}
