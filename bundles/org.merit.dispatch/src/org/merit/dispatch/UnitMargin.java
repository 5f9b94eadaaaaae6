package org.merit.dispatch;

import java.util.OptionalDouble;

/**
 * One unit's figures at the margin.
 *
 * @param incrementalBelow what its last MW costs, in $/MWh
 * @param incrementalAbove what its next MW costs; it differs at a valve point or a breakpoint. A
 *     side on which the cost jumps to a dearer fuel is infinite
 * @param penaltyFactor MW generated for each MW delivered: {@code 1 / (1 - incremental loss)}
 * @param limitWorth the $/h saved by easing the limit by one MW; empty without a limit or a price
 */
public record UnitMargin(
    double incrementalBelow,
    double incrementalAbove,
    double penaltyFactor,
    Limit limit,
    OptionalDouble limitWorth) {}
