package org.merit.fuzzy;

/** A word that sharpens or softens a statement. */
public enum Hedge {
  /** The square. */
  VERY,
  /** The square root. */
  SOMEWHAT,
  /** Zadeh's contrast intensification: 2x² up to one half, 1 - 2(1 - x)² above. */
  EXTREMELY,
  /** The inverse of {@link #EXTREMELY}. */
  SELDOM,
  /** Always 1, whatever the term. */
  ANY;

  /** The degree of the hedged statement. */
  public double apply(double x) {
    return switch (this) {
      case VERY -> x * x;
      case SOMEWHAT -> Math.sqrt(x);
      case EXTREMELY -> x <= 0.5 ? 2 * x * x : 1 - 2 * (1 - x) * (1 - x);
      case SELDOM -> x <= 0.5 ? Math.sqrt(x / 2) : 1 - Math.sqrt((1 - x) / 2);
      case ANY -> 1;
    };
  }
}
