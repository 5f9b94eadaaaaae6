package org.merit.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.dispatch.Unit;

class StackedChartTest {
  @Test
  void aYearOfALargeFleetIsSevenGroupsOfDailyMeansThatAddUp() {
    List<Unit> units =
        IntStream.range(0, 70)
            .mapToObj(i -> Unit.of("G" + i, 0, 50, CostCurve.quadratic(0, 10, 0)))
            .toList();
    double[][] outputs = new double[8760][70];
    double[] demands = new double[8760];
    for (int hour = 0; hour < demands.length; hour++) {
      Arrays.fill(outputs[hour], hour % 2 == 0 ? 10 : 30);
      demands[hour] = 70 * outputs[hour][0];
    }
    XYPlot plot =
        StackedChart.of(
                DispatchProblem.of("", units, 0).withProfile(demands),
                Schedule.ofPeriods(outputs),
                Theme.LIGHT)
            .getXYPlot();
    assertEquals(7, plot.getDataset(0).getSeriesCount());
    assertEquals(2 * 365, plot.getDataset(0).getItemCount(0));
    assertEquals(200, plot.getDataset(0).getYValue(0, 0));
    assertEquals(1400, plot.getDataset(0).getYValue(6, 0));
    assertEquals(1400, plot.getDataset(1).getYValue(0, 0));
  }
}
