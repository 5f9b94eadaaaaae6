package org.merit.fuzzy.internal.fll;

import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.TNorm;
import org.merit.fuzzy.internal.syntax.Vocabulary;

/**
 * The operators of .fll. Its NormalizedSum works on two degrees at a time, so it is a bounded sum.
 */
final class FllWords {
  static final Vocabulary<TNorm> AND =
      Vocabulary.of(
          TNorm.class,
          "Minimum=MIN AlgebraicProduct=PROD BoundedDifference=BDIF "
              + "EinsteinProduct=EPROD HamacherProduct=HPROD DrasticProduct=DPROD "
              + "NilpotentMinimum=NMIN");
  static final Vocabulary<SNorm> OR =
      Vocabulary.of(
          SNorm.class,
          "Maximum=MAX AlgebraicSum=ASUM BoundedSum=BSUM "
              + "EinsteinSum=ESUM HamacherSum=HSUM DrasticSum=DSUM "
              + "NilpotentMaximum=NMAX NormalizedSum=BSUM");
  static final Vocabulary<Accumulation> ACCUMULATION =
      Vocabulary.of(
          Accumulation.class,
          "Maximum=MAX AlgebraicSum=ASUM BoundedSum=BSUM "
              + "EinsteinSum=ESUM HamacherSum=HSUM DrasticSum=DSUM "
              + "NilpotentMaximum=NMAX NormalizedSum=BSUM UnboundedSum=SUM");
  static final Vocabulary<Defuzzifier> METHOD =
      Vocabulary.of(
          Defuzzifier.class,
          "Centroid=COG Bisector=COA SmallestOfMaximum=LM "
              + "LargestOfMaximum=RM MeanOfMaximum=MM WeightedAverage=COGS "
              + "WeightedSum=WSUM");

  private FllWords() {}
}
