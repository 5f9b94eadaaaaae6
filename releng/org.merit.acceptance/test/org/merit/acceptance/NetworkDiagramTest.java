package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkDiagramTest {
  @TempDir Path folder;

  /** The line is full only in hour 2, when B's own dear unit sets its price. Hour 3 is the peak. */
  @Test
  void aReportLaysOutTheMostCongestedPeriod() throws Exception {
    Files.writeString(
        folder.resolve("chain.json"),
        """
        {"format": 2,
         "units": [{"name": "cheap", "pmin": 0, "pmax": 900, "c1": 10, "bus": "A"},
                   {"name": "dear", "pmin": 0, "pmax": 900, "c1": 30, "bus": "B"}],
         "network": {"base_mva": 100,
          "buses": [{"name": "A", "load": [0, 0, 500]}, {"name": "B", "load": [50, 150, 50]}, {"name": "C"}],
          "lines": [{"name": "AB", "from": "A", "to": "B", "x": 0.1, "limit": 100},
                    {"name": "BC", "from": "B", "to": "C", "x": 0.1}]}}
        """);
    Files.writeString(
        folder.resolve("study.json"),
        "{\"cases\": [\"chain.json\"], \"solvers\": [\"exact\"], \"runs\": 1}");
    new Installation(folder).run("study study.json --out results").expect(0);
    String svg = Files.readString(folder.resolve("results/charts/1-chain-network.svg"));
    assertTrue(svg.contains("Hour 2. At its limit: line AB. Prices: 10.00 to 30.00 $/MWh."), svg);
  }
}
