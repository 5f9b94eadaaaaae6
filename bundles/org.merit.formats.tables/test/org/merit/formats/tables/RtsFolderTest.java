package org.merit.formats.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.dispatch.Unit;
import org.merit.model.CaseConversion;
import org.merit.model.CaseDemand;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;

class RtsFolderTest {
  private static final String LOADS = "series/Load/day.csv";

  @TempDir Path folder;
  private SystemFiles files;

  @BeforeEach
  void oneAreaOverTwoHours() throws IOException {
    files =
        new SystemFiles(folder)
            .with("SourceData/bus.csv", "Bus ID,MW Load,Area", "1,10,7", "2,30,7")
            .with(
                "SourceData/branch.csv",
                "UID,From Bus,To Bus,X,Cont Rating,Tr Ratio",
                "A,1,2,0.1,90,1.5")
            .with(
                "SourceData/gen.csv",
                "GEN UID,Bus ID,Category,PMax MW,PMin MW,Min Down Time Hr,Min Up Time Hr,Ramp Rate MW/Min,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,HR_avg_0,HR_incr_1,"
                    + "Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU",
                "coal,1,Coal,200,50,4,8,1,2,0.25,1,10000,8000,12,3,1,300,200,100")
            .with(
                "SourceData/timeseries_pointers.csv",
                "Simulation,Category,Object,Parameter,Data File",
                "DAY_AHEAD,Area,7,MW Load,..\\series\\LOAD\\day.csv",
                "REAL_TIME,Area,7,MW Load,absent.csv")
            .with(LOADS, "Year,Month,Day,Period,7", "2020,1,1,24,100", "2020,1,2,1,120");
  }

  @Test
  void anAreasLoadIsSharedAndStartsAreByTimeOff() throws Exception {
    DispatchCase model = files.open().model();
    assertEquals(TimeSeries.ofList(75, 90), model.getNetwork().getBuses().get(1).getLoad());
    assertEquals(0.15, model.getNetwork().getLines().get(0).getReactance(), 1e-12);
    GeneratingUnit coal = model.getUnits().get(0);
    // It is past warm by the end of its minimum down time, so it never starts hot.
    assertArrayEquals(new double[] {4, 400, 12, 600}, starts(coal));
    assertEquals(60, coal.getRampUp());
    assertEquals(60, coal.getCommitment().getStartMax());
    assertEquals(50 * 20 + 150 * 16, coal.getPoints().get(1).getCost());
    assertEquals(5, SystemFiles.CASES.files(folder).size());
  }

  @Test
  void aGapOrAMissingFileIsRefusedAtItsLine() throws Exception {
    files
        .with(LOADS, "Year,Month,Day,Period,7", "2020,1,1,1,100", "2020,1,1,3,120")
        .assertRefused("day.csv:3: period 2 of 2020-01-01 should come here");
    Files.delete(folder.resolve(LOADS));
    files.assertRefused("timeseries_pointers.csv:2: there is no file");
  }

  /** The authors of pglib-uc made their case from the same data, and rounded it to two decimals. */
  @Test
  void theYearAgreesWithPglibsDay() throws Exception {
    DispatchCase year = SystemFiles.CASES.read(SystemFiles.shared("grid/rts-gmlc")).model();
    DispatchCase day =
        SystemFiles.CASES
            .read(SystemFiles.shared("grid/pglib-uc/rts_gmlc_2020-01-27.json"))
            .model();
    int first = 26 * 24;
    assertEquals(8784, CaseDemand.periods(year));
    assertArrayEquals(
        CaseDemand.mw(day), Arrays.copyOfRange(CaseDemand.mw(year), first, first + 48), 0.01);
    assertArrayEquals(
        day.getReserve().stream().toArray(),
        year.getReserve().stream().skip(first).limit(48).toArray(),
        0.01);
    Map<String, GeneratingUnit> ours =
        year.getUnits().stream().collect(Collectors.toMap(GeneratingUnit::getName, unit -> unit));
    for (GeneratingUnit theirs : day.getUnits()) {
      if (theirs.getCommitment() != null) {
        assertSameThermal(theirs, ours.get(theirs.getName()));
      } else if (!theirs.getName().contains("CSP")) {
        Unit expected = CaseConversion.toUnit(theirs, "theirs");
        Unit read = CaseConversion.toUnit(ours.get(theirs.getName()), "ours");
        for (int hour = 0; hour < 48; hour++) {
          assertEquals(expected.minMw(hour), read.minMw(first + hour), 0.01, theirs.getName());
          assertEquals(expected.maxMw(hour), read.maxMw(first + hour), 0.01, theirs.getName());
        }
      }
    }
  }

  private static void assertSameThermal(GeneratingUnit theirs, GeneratingUnit ours) {
    String name = theirs.getName();
    assertEquals(
        theirs.getCommitment().getMinUp(), Math.ceil(ours.getCommitment().getMinUp()), name);
    assertEquals(
        theirs.getCommitment().getMinDown(), Math.ceil(ours.getCommitment().getMinDown()), name);
    double[] starts = starts(ours);
    Arrays.setAll(starts, k -> k % 2 == 0 ? Math.ceil(starts[k]) : starts[k]);
    assertArrayEquals(starts(theirs), starts, 0.01, name);
    if (!name.contains(
        "NUCLEAR")) { // Its incremental heat rate is 0 in gen.csv, and not in pglib-uc.
      for (int k = 0; k < theirs.getPoints().size(); k++) {
        assertEquals(
            theirs.getPoints().get(k).getCost(), ours.getPoints().get(k).getCost(), 0.6, name);
      }
    }
  }

  private static double[] starts(GeneratingUnit unit) {
    return unit.getCommitment().getStartCosts().stream()
        .flatMapToDouble(start -> DoubleStream.of(start.getHoursOff(), start.getCost()))
        .toArray();
  }
}
