package org.merit.fuzzy.internal.inference;

import java.util.ArrayList;
import java.util.List;
import org.merit.fuzzy.Accumulation;
import org.merit.fuzzy.OutputVariable;

/** The set of an output whose terms are singletons. Those at one position accumulate. */
final class SingletonOutline implements Outline {
  private final Accumulation accumulation;
  private final double[] positions;
  private final int[] places;

  SingletonOutline(OutputVariable output, List<Consequent> consequents) {
    accumulation = output.accumulation();
    List<Consequent> sorted = new ArrayList<>(consequents);
    sorted.sort((a, b) -> Double.compare(a.shape().from(), b.shape().from()));
    positions = sorted.stream().mapToDouble(each -> each.shape().from()).toArray();
    places = sorted.stream().mapToInt(each -> each.place()).toArray();
  }

  @Override
  public void trace(double[] levels, Pen pen) {
    double height = 0;
    for (int i = 0; i < places.length; i++) {
      height = accumulation.apply(height, levels[places[i]]);
      if (i + 1 == places.length || positions[i + 1] != positions[i]) {
        pen.segment(positions[i], height, positions[i], height);
        height = 0;
      }
    }
  }
}
