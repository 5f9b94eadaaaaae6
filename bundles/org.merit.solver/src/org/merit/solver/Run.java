package org.merit.solver;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.random.RandomGenerator;
import org.merit.dispatch.Prices;

/**
 * One run's randomness, budget and progress. It serves the thread that runs the solver. Merit
 * implements it, and may add methods.
 */
public interface Run {
  /** Returns the only source of randomness that keeps a run repeatable from its seed. */
  RandomGenerator random();

  /** Tells whether to go on: false once evaluations or time are used up, or the user cancels. */
  boolean hasBudget();

  /** Sets a time limit for a run that the user has limited neither in time nor in evaluations. */
  void defaultTimeLimit(double seconds);

  /** Makes {@link #hasBudget} turn false so long before the time limit, to leave time to finish. */
  void keepTimeToFinish(double seconds);

  /**
   * Returns the seconds until {@link #hasBudget} turns false for want of time; infinite without a
   * time limit.
   *
   * @since 1.1
   */
  double secondsLeft();

  /**
   * Shows what share of the work is done, from 0 to 1, for a solver that knows.
   *
   * @since 1.1
   */
  void reportProgress(double share);

  /**
   * Tells whether there is time to finish a result, as by pricing it. This outlasts {@link
   * #hasBudget}: it turns false half a second after the time limit or a cancel.
   */
  boolean hasTimeToFinish();

  /** Returns the problem as a function to minimise. Its evaluations are counted already. */
  Search search();

  /** Charges one evaluation, for a solver that does not use {@link #search}. */
  void countEvaluation();

  /** Shows the best feasible cost and the lower bound so far; either may be infinite. */
  void reportBounds(double bestCost, double lowerBound);

  /**
   * Gives the marginal price of each hour of a profile, in $/MWh, for the schedule that is
   * returned.
   */
  void reportPrices(double[] hourly);

  /** Gives every price of the schedule that is returned, or the reasons why there are none. */
  void reportPrices(Prices prices);

  /** Adds the present value of a quantity, such as a step size, to the run's trace. */
  void indicate(String name, double value);

  /**
   * Returns where to leave figures about the whole run, such as how often a rule fired, if anyone
   * wants them.
   */
  Optional<ObjDoubleConsumer<String>> tally();
}
