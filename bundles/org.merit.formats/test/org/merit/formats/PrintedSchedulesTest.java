package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Schedule;

/**
 * The schedules in Tables 2 and 4 of Nezamabadi-pour et al. (2011), with figures that were
 * recomputed apart from Merit, to the last digit given.
 */
class PrintedSchedulesTest {
  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = "printed-schedules.csv", numLinesToSkip = 1)
  void theAuditReproducesTheRecomputedFigures(ArgumentsAccessor row) {
    Schedule schedule =
        Schedule.ofMw(
            Arrays.stream(row.getString(9).split(" ")).mapToDouble(Double::parseDouble).toArray());
    Audit gaing = Audit.of(BuiltInCases.load(row.getString(0)).problem(), schedule);
    Audit paper = Audit.of(BuiltInCases.load(row.getString(0) + "_paper").problem(), schedule);
    assertEquals(row.getDouble(4), gaing.cost(), 0.005);
    assertEquals(row.getDouble(4), paper.cost(), 0.005);
    assertEquals(row.getDouble(5), gaing.lossMw(), 0.00005);
    assertEquals(row.getDouble(6), paper.lossMw(), 0.00005);
    assertEquals(row.getDouble(7), gaing.mismatchMw(), 0.00005);
    assertEquals(
        Stream.ofNullable(row.getString(8)).toList(),
        gaing.findings().stream()
            .filter(finding -> finding.code().startsWith("ramp"))
            .map(finding -> finding.unit().orElseThrow())
            .toList());
  }
}
