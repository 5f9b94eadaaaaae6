package org.merit.fuzzy.internal.fis;

import java.util.List;
import java.util.Map;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.Defuzzifier;
import org.merit.fuzzy.Hedge;
import org.merit.fuzzy.SNorm;
import org.merit.fuzzy.TNorm;
import org.merit.fuzzy.internal.syntax.Vocabulary;

/** The operators of .fis, with those that Octave and fuzzylite add. */
final class FisWords {
  static final Vocabulary<TNorm> AND =
      Vocabulary.of(
          TNorm.class,
          "min=MIN prod=PROD bounded_difference=BDIF "
              + "einstein_product=EPROD hamacher_product=HPROD drastic_product=DPROD "
              + "nilpotent_minimum=NMIN algebraic_product=PROD");
  static final Vocabulary<SNorm> OR =
      Vocabulary.of(
          SNorm.class,
          "max=MAX probor=ASUM bounded_sum=BSUM "
              + "einstein_sum=ESUM hamacher_sum=HSUM drastic_sum=DSUM "
              + "nilpotent_maximum=NMAX algebraic_sum=ASUM normalized_sum=BSUM");
  static final Vocabulary<Accumulation> ACCUMULATION =
      Vocabulary.of(
          Accumulation.class,
          "max=MAX probor=ASUM bounded_sum=BSUM "
              + "einstein_sum=ESUM hamacher_sum=HSUM drastic_sum=DSUM "
              + "nilpotent_maximum=NMAX algebraic_sum=ASUM normalized_sum=BSUM "
              + "sum=SUM");
  static final Vocabulary<Defuzzifier> METHOD =
      Vocabulary.of(
          Defuzzifier.class,
          "centroid=COG bisector=COA som=LM " + "lom=RM mom=MM wtaver=COGS " + "wtsum=WSUM");

  /** The types of system, with the method that each has unless it names one. */
  static final Vocabulary<Defuzzifier> TYPE =
      Vocabulary.of(Defuzzifier.class, "mamdani=COG larsen=COG sugeno=COGS");

  /** The hedges that the hundredths of a term's number stand for. */
  static final Map<Integer, List<Hedge>> HEDGES =
      Map.of(
          0,
          List.of(),
          1,
          List.of(Hedge.SELDOM),
          5,
          List.of(Hedge.SOMEWHAT),
          20,
          List.of(Hedge.VERY),
          30,
          List.of(Hedge.EXTREMELY),
          40,
          List.of(Hedge.VERY, Hedge.VERY),
          99,
          List.of(Hedge.ANY));

  private FisWords() {}
}
