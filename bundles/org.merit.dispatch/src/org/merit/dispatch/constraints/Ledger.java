package org.merit.dispatch.constraints;

import java.util.function.Supplier;
import org.merit.dispatch.CostPart;
import org.merit.dispatch.Quantity;

/** Takes down what the constraints find in one period of a schedule. */
public interface Ledger {
  /** Notes by how much a limit of the whole system is exceeded; 0 or less where it holds. */
  void exceed(String code, double mw, Supplier<String> sentence);

  /**
   * Notes by how much a unit's output exceeds a limit.
   *
   * @param limit words that complete "G1 at 90 MW is 5 MW ..."
   */
  void exceed(int unit, String code, double mw, Supplier<String> limit);

  /**
   * Notes that a unit breaks a rule that is not measured in MW.
   *
   * @param deed words that complete "G1 ..."
   */
  void forbid(int unit, String code, Supplier<String> deed);

  /** Adds a cost, in $/h. */
  void charge(CostPart part, double perHour);

  /** Notes a quantity that follows from the decisions, such as the reserve that a unit holds. */
  void derive(Quantity quantity, int index, double value);
}
