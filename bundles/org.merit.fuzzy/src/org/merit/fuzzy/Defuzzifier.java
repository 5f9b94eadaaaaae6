package org.merit.fuzzy;

/** How an output's fuzzy set becomes a number, by the names of IEC 61131-7. */
public enum Defuzzifier {
  /** Centre of gravity: the centroid. */
  COG,
  /** Centre of gravity for singletons: their weighted average. */
  COGS,
  /** Centre of area: the bisector. If it falls in a gap, the middle of the gap. */
  COA,
  /** The leftmost maximum. */
  LM,
  /** The rightmost maximum. */
  RM,
  /** The mean of the maxima. */
  MM,
  /** Takagi-Sugeno's weighted sum: COGS without the division. */
  WSUM;

  /** Whether this weighs singletons and linear terms, as Takagi-Sugeno systems do. */
  public boolean isWeighted() {
    return this == COGS || this == WSUM;
  }
}
