package org.merit.formats.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.merit.dispatch.Finding;
import org.merit.formats.LoadedCase;
import org.merit.model.CaseDemand;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** The expected values follow from PyPSA's documented meaning of each column, by hand. */
class PypsaFolderTest {
  @TempDir Path folder;
  private SystemFiles files;

  @BeforeEach
  void twoBusesOverTwoSnapshotsOfThreeHours() throws IOException {
    files =
        new SystemFiles(folder)
            .with("buses.csv", "name,v_nom", "Bus 1,200", "Bus 2,200")
            .with(
                "snapshots.csv",
                ",snapshot,objective,stores",
                "0,2020-01-01 00:00,3,3",
                "1,2020-01-01 03:00,3,3")
            .with("lines.csv", "name,bus0,bus1,x,s_nom,s_max_pu", "1,Bus 1,Bus 2,40,100,0.7")
            .with("loads.csv", "name,bus", "town 1,Bus 2", "town 2,Bus 2")
            .with("loads-p_set.csv", ",town 1,town 2", "0,10,1", "1,20,2")
            .with("generators.csv", "name,bus,p_nom,marginal_cost", "gas,Bus 1,100,30");
  }

  @Test
  void loadsAddUpAndWeightsAreTheLengthOfAPeriod() throws Exception {
    LoadedCase loaded = files.open();
    assertArrayEquals(new double[] {11, 22}, CaseDemand.mw(loaded.model()));
    assertEquals(180, loaded.model().getPeriodMinutes());
    assertEquals(List.of("account"), loaded.warnings().stream().map(Finding::code).toList());
  }

  @Test
  void oldExportsLabelRowsByTimeInAnyOrder() throws Exception {
    files
        .with("snapshots.csv", "name,weightings", "2020-01-01 00:00,2", "2020-01-01 02:00,2")
        .with("loads-p_set.csv", "name,town 1", "2020-01-01 02:00,20", "2020-01-01 00:00,10");
    assertArrayEquals(new double[] {10, 20}, CaseDemand.mw(files.open().model()));
    assertEquals(120, files.open().model().getPeriodMinutes());
  }

  @Test
  void reactancesComeFromOhmsTypesAndTaps() throws Exception {
    files
        .with(
            "lines.csv",
            "name,bus0,bus1,x,s_nom,s_max_pu,type,length,num_parallel",
            "1,Bus 1,Bus 2,40,100,0.7,,,",
            "2,Bus 1,Bus 2,,100,,Al/St 240/40 2-bundle 220.0,80,2",
            "3,Bus 1,Bus 2,,100,,NAYY 4x50 SE,10,")
        .with("line_types.csv", "name,x_per_length", "NAYY 4x50 SE,2")
        .with(
            "transformers.csv",
            "name,bus0,bus1,x,s_nom,tap_ratio,phase_shift,type,tap_position",
            "1,Bus 1,Bus 2,0.1,50,1.1,5,,",
            "2,Bus 1,Bus 2,,,,,100 MVA 220/110 kV,2");
    List<NetworkLine> lines = files.open().model().getNetwork().getLines();
    assertArrayEquals(
        new double[] {
          0.1, 0.301 * 40 / 400, 0.05, 0.22, Math.sqrt(0.12 * 0.12 - 0.0026 * 0.0026) * 1.03
        },
        lines.stream().mapToDouble(NetworkLine::getReactance).toArray(),
        1e-12);
    assertArrayEquals(
        new double[] {70, 100, 100, 50, 100},
        lines.stream().mapToDouble(NetworkLine::getLimit).toArray(),
        1e-12);
    assertEquals("transformer 1", lines.get(3).getName());
    assertEquals(5, lines.get(3).getShift());
  }

  @Test
  void timesAndRampsCountSnapshots() throws Exception {
    files.with(
        "generators.csv",
        "name,bus,p_nom,p_min_pu,committable,min_up_time,up_time_before,down_time_before,ramp_limit_up,ramp_limit_start_up,stand_by_cost",
        "coal,Bus 1,100,0.4,True,2,0,1,0.3,0.5,7");
    GeneratingUnit unit = files.open().model().getUnits().get(0);
    CommitmentModel rule = unit.getCommitment();
    assertArrayEquals(
        new double[] {40, 10, 7, 6, -3, 50},
        new double[] {
          unit.getPmin(),
          unit.getRampUp(),
          unit.getConstant(),
          rule.getMinUp(),
          rule.getInitial(),
          rule.getStartMax()
        },
        1e-12);
  }

  @Test
  void aSignScalesOutputAndPrice() throws Exception {
    files.with(
        "generators.csv",
        "name,bus,p_nom,sign,marginal_cost",
        "in kW,Bus 1,50000,0.001,2",
        "sink,Bus 1,5,-1,4");
    List<GeneratingUnit> units = files.open().model().getUnits();
    assertArrayEquals(
        new double[] {0, 50, 2000, -5, 0, -4},
        units.stream()
            .flatMapToDouble(
                unit -> DoubleStream.of(unit.getPmin(), unit.getPmax(), unit.getLinear()))
            .toArray(),
        1e-9);
  }

  @Test
  void aSetLevelPinsAStoreAndItsFirstLevelHasNoLoss() throws Exception {
    files
        .with(
            "storage_units.csv",
            "name,bus,p_nom,max_hours,standing_loss,state_of_charge_initial",
            "dam,Bus 2,10,8,0.5,5")
        .with("storage_units-state_of_charge_set.csv", ",dam", "0,", "1,25");
    StorageUnit store = files.open().model().getStorage().get(0);
    assertEquals(TimeSeries.ofList(0, 25), store.getEnergyMin());
    assertEquals(TimeSeries.ofList(80, 25), store.getEnergyMax());
    assertEquals(40, store.getInitialEnergy());
  }

  @Test
  void aSpreadsheetsSemicolonsAndDecimalCommasAreRead() throws Exception {
    files.with("loads-p_set.csv", "Loads in MW", ";town 1", "0;10,5", "1;1.250");
    assertArrayEquals(new double[] {10.5, 1250}, CaseDemand.mw(files.open().model()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      generators.csv | name,bus,p_nom,p_nom_extendable/gas,Bus 1,50,True | generators.csv:2: capacity expansion is not modelled
      generators.csv | name,bus,p_nom,e_sum_max/gas,Bus 1,50,9 | e_sum_max is set for gas
      generators.csv | name,bus,p_nom,marginal_cots/gas,Bus 1,50,9 | Did you mean marginal_cost
      global_constraints.csv | name,sense,constant/co2,<=,5 | global constraint co2 (<= 5)
      links.csv | name,bus0,bus1,bus2,p_nom/chp,Bus 1,Bus 2,Bus 1,5 | multi-port
      links.csv | name,bus0,bus1,p_nom,marginal_cost/dc,Bus 1,Bus 2,5,1 | marginal_cost is set for dc
      links.csv | name,bus0,bus1,p_nom,p_min_pu,efficiency/dc,Bus 1,Bus 2,5,-1,0.9 | a link each way
      lines-s_max_pu.csv | ,1/0,0.5/1,0.9 | s_max_pu varies in time for 1
      snapshots.csv | ,snapshot,objective/0,a,1/1,b,3 | unequal, from 1 to 3
      processes.csv | name/mill | processes.csv: this file is not read
      generators-p_max_pu.csv | ,gaz/0,1/1,1 | columns gaz are left out
      """)
  void whatIsNotModelledIsNamed(String file, String lines, String words) throws Exception {
    files.with(file, lines.split("/")).assertWarns(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      generators.csv | name,bus,p_nom/gas,Bus 1,much | generators.csv:2: column "p_nom"
      generators.csv | name,bus,p_nom/gas,Bus 9,50 | generators.csv:2: unit gas
      generators.csv | name,bus,p_nom_extendable/gas,Bus 1,True | no generator has any capacity
      generators.csv | name,p_nom/gas,50 | generators.csv:1: the column "bus" is missing
      loads.csv | name,bus/town 1,Bus 3 | loads.csv:2: bus of town 1
      loads-p_set.csv | ,town 1/0,1 | it has 1 rows, and snapshots.csv has 2
      loads-p_set.csv | ,town 1/0,1/1, | loads-p_set.csv:3: column "town 1" has no finite value
      lines.csv | name,bus0,bus1,type/1,Bus 1,Bus 2,rope | lines.csv:2: the type "rope"
      investment_periods.csv | period,objective,years/2030,1,10 | investment periods
      """)
  void faultsHaveTheirFileAndLine(String file, String lines, String words) throws Exception {
    files.with(file, lines.split("/")).assertRefused(words);
  }

  @Test
  void aLineAboveTheHeaderDoesNotHideTheVoltage() throws Exception {
    files.with("buses.csv", "Bus,Data", "name,v_nom", "Bus 1,200", "Bus 2,200");
    assertEquals(0.1, files.open().model().getNetwork().getLines().get(0).getReactance(), 1e-12);
  }

  @Test
  void resultsInTheFolderAreNotAmongItsInputs() throws Exception {
    files.with("generators-p.csv", ",gas", "0,11", "1,22");
    assertEquals(6, SystemFiles.CASES.files(folder).size());
  }
}
