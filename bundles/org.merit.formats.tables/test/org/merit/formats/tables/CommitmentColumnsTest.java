package org.merit.formats.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.Store;
import org.merit.formats.LoadedCase;

/** Commitment as unit tables state it, and stores as a workbook does. */
class CommitmentColumnsTest {
  @TempDir Path folder;

  /** Each row gives min_up, min_down, initial and stop_cost, then each start's hours and cost. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MinUpTime (hr),Min down time,StartUp Cost ($) | 8,4,250 | 8 4 Infinity 0 4 250
      MUT,MDT,Hot start cost,Cold start cost,Cold start hours,Initial status | 5,5,550,1100,4,-5 | 5 5 -5 0 5 550 10 1100
      t_min_down,hot_cost,cold_cost,cold_after,status | 5,550,1100,8,6 | 0 5 6 0 5 550 8 1100
      min_down,start_cost,cold_cost,cold_after | 5,550,1100,4 | 0 5 Infinity 0 5 1100
      min_up (min),Start_cost_per_MW,Shutdown cost (k$) | 90,2,1.5 | 1.5 0 Infinity 1500 0 1200
      min_down,start_costs,initial | 2,2:10;7:30,off | 0 2 -7 0 2 10 7 30
      min_down,start_costs,initial | 2,10; 30 after 7 h,off | 0 2 -7 0 0 10 7 30
      Start costs,initial | 40,1 | 0 0 Infinity 0 0 40
      initial (h),min_up | 1,NA | 0 0 1 0
      kind | coal | 0 0 Infinity 0
      """)
  void theUsualColumnsAreRead(String headers, String cells, String figures) throws Exception {
    assertEquals(figures, figures(Reading.open(table(headers, cells), "with", "commitment"), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hot_cost,cold_cost | 1,2 | no column says when a start is cold
      hot_cost,cold_cost,cold_after | 1,2, | whose time off is blank
      committable | perhaps | neither yes nor no
      min_up | inf | column "min_up"
      start_costs,start_cost | 1:2,3 | Keep one kind
      up_time_before,down_time_before | 1,1 | Set one of them to 0
      initial (h) | 0 | a.csv:2: unit A: initial is 0
      """)
  void whatIsUnclearIsRefused(String headers, String cells, String words) throws IOException {
    Reading.assertRefused(words, table(headers, cells), "with", "commitment");
  }

  @Test
  void withoutTheOptionEveryUnitStaysOnAndAWarningSaysWhatToAdd() throws Exception {
    LoadedCase loaded = Reading.open(table("min_up,initial (h)", "8,-3"));
    assertTrue(loaded.problem().units().get(0).commitment().isEmpty());
    assertTrue(Reading.says(loaded, "Add --with commitment"));
    assertEquals(
        "8 0 Infinity 0",
        figures(Reading.open(table("Laufzeit", "8"), "map", "Laufzeit=min_up"), 0));
  }

  @Test
  void pypsaCommitsOnlyTheUnitsThatItMarks() throws Exception {
    LoadedCase loaded =
        Reading.open(
            write(
                """
        name,p_nom,p_max_pu,marginal_cost,committable,min_up_time,start_up_cost,up_time_before,down_time_before,ramp_limit_start_up
        A,600,0.9,20,True,3,70,,,0.5
        B,600,1,30,True,0,,0,2,1
        C,600,1,40,False,3,70,1,0,1
        """),
            "with",
            "commitment");
    assertEquals("3 0 1 0 0 70", figures(loaded, 0));
    assertEquals(300, loaded.problem().units().get(0).commitment().orElseThrow().startMaxMw());
    assertEquals("0 0 -2 0", figures(loaded, 1));
    assertTrue(loaded.problem().units().get(2).commitment().isEmpty());
  }

  @Test
  void aStartOfRtsGmlcCostsItsHeatAndItsMoney() throws Exception {
    Path file =
        write(
            """
        GEN UID,PMax MW,PMin MW,Min Down Time Hr,Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,Non Fuel Start Cost $,Fuel Price $/MMBTU,Output_pct_0,HR_avg_0
        Steam,600,30,4,12,10,3,500,400,300,7,2,1,10000
        Cycle,600,30,4.5,2,1,0.5,500,400,300,0,3,1,10000
        """);
    LoadedCase loaded = Reading.open(file, "with", "commitment");
    assertEquals("0 4 Infinity 0 4 607 10 807 12 1007", figures(loaded, 0));
    assertEquals("0 4.5 Infinity 0 4.5 1500", figures(loaded, 1));
  }

  @Test
  void aTypedSheetOfStoresIsReadInFormatTwoAndWarnedOfInFormatOne() throws Exception {
    Store store = Reading.open(workbook(2)).problem().stores().get(0);
    assertEquals(
        List.of(new Store.Way(0.5, 0.9), new Store.Way(0.5, 1)),
        List.of(store.charge(), store.discharge()));
    assertEquals(2, store.levels().most().at(0));
    LoadedCase released = Reading.open(workbook(1));
    assertEquals(List.of(), released.problem().stores());
    assertTrue(Reading.says(released, "the stores are left out"));
  }

  private Path workbook(int format) throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      ResultWorkbook.write(
          out,
          Map.of(
              "Fleet", List.of(List.of("name", "pmin", "pmax", "c1"), List.of("A", 0, 600, 20)),
              "case", List.of(List.of("format", format)),
              "Batteries",
                  List.of(
                      List.of(
                          "Name", "Power (kW)", "Capacity (kWh)", "Charge efficiency (%)", "c1"),
                      List.of("B", 500, 2000, 90, 1))));
    }
    return file;
  }

  private static String figures(LoadedCase loaded, int unit) {
    Commitment rule = loaded.problem().units().get(unit).commitment().orElseThrow();
    return Stream.concat(
            Stream.of(rule.minUpHours(), rule.minDownHours(), rule.initialHours(), rule.stopCost()),
            rule.startCosts().stream().flatMap(start -> Stream.of(start.hoursOff(), start.cost())))
        .map(number -> number.toString().replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" "));
  }

  private Path table(String headers, String cells) throws IOException {
    return write("name,pmin,pmax,c1," + headers + "\nA,100,600,20," + cells + "\n");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), text);
  }
}
