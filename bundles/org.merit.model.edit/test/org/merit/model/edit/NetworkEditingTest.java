package org.merit.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.formats.InputException;
import org.merit.model.CaseDemand;
import org.merit.model.SeriesSlot;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.text.sheet.TabbedText;

/** The tables of a network, and the edits that keep its references and its load. */
class NetworkEditingTest {
  private final Sample sample;
  private final NetworkModel network;

  NetworkEditingTest() throws InputException {
    sample =
        new Sample(
            """
        {"format": 2, "units": [{"name": "G1", "bus": "A", "pmin": 0, "pmax": 200, "c1": 10}],
         "network": {"base_mva": 100,
          "buses": [{"name": "A", "shunt": 2}, {"name": "B", "load": 60}, {"name": "C", "load": 40}, {"name": "D"}],
          "lines": [{"from": "A", "to": "B", "x": 0.1}, {"from": "B", "to": "C", "x": 0.2}],
          "links": [{"name": "Tie", "from": "C", "to": "A", "min": 0, "max": 30}]}}
        """);
    network = sample.model.getNetwork();
  }

  private PartGrid buses() {
    return sample.grid(GridPackage.Literals.NETWORK_MODEL__BUSES);
  }

  private PartGrid lines() {
    return sample.grid(GridPackage.Literals.NETWORK_MODEL__LINES);
  }

  private void paste(GridContent grid, int row, String text) throws RefusedEdit {
    sample.run(grid.paste(Sample.at(grid, row, 0), CellBlocks.parse(text)));
  }

  private void type(GridContent grid, int row, int column, String text) throws RefusedEdit {
    sample.run(grid.fill(new int[] {row}, new int[] {column}, text));
  }

  private List<String> references() {
    return BusReferences.in(sample.model).stream().map(EditableValue::text).toList();
  }

  private ProfileGrid profile() {
    return new ProfileGrid(sample.model);
  }

  @Test
  void aNewNameReachesEveryReferenceAndATakenOneIsRefused() throws RefusedEdit {
    type(buses(), 0, 0, " North ");
    assertEquals(List.of("North", "North", "B", "B", "C", "C", "North"), references());
    assertEquals("North-B", lines().hint(0, 0));
    assertEquals(List.of("North", "B", "C", "D"), lines().choices(1));
    assertThrows(RefusedEdit.class, () -> type(buses(), 0, 0, "B"));
    assertThrows(RefusedEdit.class, () -> type(buses(), 0, 0, ""));
    assertThrows(RefusedEdit.class, () -> buses().fill(new int[] {0, 1}, new int[] {0}, "X"));
  }

  @Test
  void busesPastedBackInAnotherOrderKeepTheirLines() throws RefusedEdit {
    paste(buses(), 1, "C\t40\nB\t60");
    assertEquals(List.of("A", "A", "B", "B", "C", "C", "A"), references());
  }

  @Test
  void aBusInUseIsNotDeletedAndSaysByWhat() throws RefusedEdit {
    assertEquals(
        "Bus A is in use by unit G1 and line A-B and link Tie. Delete them, or give them another bus, first.",
        assertThrows(RefusedEdit.class, () -> sample.domain.delete(List.of(buses().part(0))))
            .getMessage());
    sample.run(
        sample.domain.delete(
            List.of(buses().part(1), buses().part(3), lines().part(0), lines().part(1))));
    assertEquals(List.of("A", "C"), buses().list().names());
  }

  @Test
  void partsArePastedAddedAndDuplicated() throws RefusedEdit {
    paste(buses(), 4, "name\tposition\tload\tprice ($/MWh)\nE\t3, -1.5\t25\t9");
    assertEquals("3 -1.5", buses().text(4, 3));
    assertEquals("125", buses().total(Sample.range(0, 4), 1));
    sample.run(sample.domain.paste(buses().part(4), List.of(buses().part(4))));
    sample.run(sample.domain.addChild(network, GridPackage.Literals.NETWORK_MODEL__LINES));
    assertEquals("Line E to E_2", sample.domain.label(lines().part(2)));
    sample.run(new NetworkEdits(sample.model).markOutages(true));
    assertTrue(network.getLines().stream().allMatch(NetworkLine::isOutage));
  }

  @Test
  void removingKeepsTheLoadAndAddingPutsItOnOneBus() throws RefusedEdit {
    sample.model.setDemand(150);
    assertEquals(
        "Loads of 100 MW, scaled to the demand of 150 MW; shunts of 2 MW.",
        NetworkSummary.of(sample.model));
    sample.run(sample.domain.delete(List.of(network)));
    assertEquals(152, sample.model.getDemand());
    assertNull(sample.unit(0).getBus());
    sample.run(sample.domain.addChild(sample.model, Literals.DISPATCH_CASE__NETWORK));
    assertFalse(sample.model.isSetDemand());
    assertEquals(List.of("Bus1", "152"), List.of(sample.unit(0).getBus(), buses().text(0, 1)));
    assertThrows(RefusedEdit.class, () -> new NetworkEdits(new Sample().model).add());
  }

  @Test
  void loadsThatDoNotAddUpAreNotMadeADemand() throws RefusedEdit {
    type(buses(), 1, 1, "1; 2");
    type(buses(), 2, 1, "1; 2; 3");
    assertThrows(RefusedEdit.class, () -> new NetworkEdits(sample.model).remove());
    type(buses(), 2, 1, "10; 20");
    sample.run(new NetworkEdits(sample.model).remove());
    assertEquals(List.of(13.0, 24.0), sample.model.getProfile());
  }

  @Test
  void listedLoadsAreTheProfileAndFollowItsPeriods() throws RefusedEdit {
    sample.run(profile().pasteWhole(CellBlocks.parse("B.load\n10\n30\n20")));
    PeriodEdits edits = new PeriodEdits(sample.model);
    sample.run(edits.delete(new int[] {0}));
    sample.run(edits.append());
    type(profile(), 2, 1, "25");
    assertEquals(
        List.of("All loads (MW)", "B.load (MW)"),
        List.of(profile().heading(0), profile().heading(1)));
    paste(profile(), 0, TabbedText.of(profile(), Sample.range(0, 2), Sample.range(0, 1), true));
    assertEquals(List.of(70.0, 60.0, 65.0), PeriodEdits.demands(sample.model));
    assertFalse(sample.model.isSetProfile());
    type(profile(), 1, 0, "90");
    assertEquals(List.of(70.0, 90.0, 65.0), sample.model.getProfile());
    sample.run(edits.followBuses());
    sample.run(edits.toSingleDemand());
    assertEquals("30", buses().text(1, 1));
    assertFalse(sample.model.isSetDemand() || sample.model.isSetProfile());
  }

  @Test
  void aLevelDemandGivesWayToAListedLoadAndKeepsThePeriodsAfterIt() throws RefusedEdit {
    PeriodEdits edits = new PeriodEdits(sample.model);
    SeriesSlot load = new SeriesSlot(buses().part(1), GridPackage.Literals.NETWORK_BUS__LOAD);
    sample.run(edits.toProfile());
    sample.run(edits.toLists(List.of(load)));
    type(profile(), 5, 1, "70");
    assertEquals(110, CaseDemand.mw(sample.model)[5]);
    sample.run(edits.toNumber(load, 5));
    assertEquals(Collections.nCopies(24, 110.0), sample.model.getProfile());
  }
}
