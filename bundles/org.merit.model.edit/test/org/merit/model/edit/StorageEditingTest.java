package org.merit.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.merit.formats.InputException;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.json.JsonCaseText;
import org.merit.model.SeriesSlot;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** The table of stores, and how stores follow the buses and the periods. */
class StorageEditingTest {
  private final Sample sample;
  private final StorageUnit lake;

  StorageEditingTest() throws InputException {
    sample =
        new Sample(
            """
        {"format": 2, "units": [{"name": "G1", "bus": "A", "pmin": 0, "pmax": 100, "c1": 10}],
         "storage": [{"name": "Lake", "bus": "B", "charge_max": 0, "discharge_max": 30,
           "energy_max": 90, "energy0": 10, "discharge_efficiency": 0.5, "inflow": [4, 6]}],
         "network": {"base_mva": 100, "buses": [{"name": "A", "load": [100, 120]}, {"name": "B"}]}}
        """);
    lake = sample.model.getStorage().get(0);
  }

  private PartGrid stores() {
    return sample.grid(Literals.DISPATCH_CASE__STORAGE);
  }

  @Test
  void storesAreAddedPastedAndDuplicated() throws Exception {
    sample.run(sample.domain.addChild(sample.model, Literals.DISPATCH_CASE__STORAGE));
    String json = new JsonCaseText(sample.model).text();
    assertEquals(2, JsonCaseFormat.parse("", json).load().problem().stores().size());
    sample.run(stores().paste(Sample.at(stores(), 2, 0), CellBlocks.parse("Cell\tB\t5\t5\t20")));
    sample.run(sample.domain.paste(lake, List.of(lake)));
    assertEquals(List.of("Lake", "Lake_2", "S2", "Cell"), stores().list().names());
    assertEquals("400", stores().total(Sample.range(0, 3), 4));
    assertEquals(List.of("A", "B"), stores().choices(1));
  }

  @Test
  void storesFollowTheirBus() throws RefusedEdit {
    PartGrid buses = sample.grid(GridPackage.Literals.NETWORK_MODEL__BUSES);
    sample.run(buses.fill(new int[] {1}, new int[] {0}, "Dam"));
    assertEquals(
        "Bus Dam is in use by store Lake. Delete it, or give it another bus, first.",
        assertThrows(RefusedEdit.class, () -> sample.domain.delete(List.of(buses.part(1))))
            .getMessage());
    sample.run(new NetworkEdits(sample.model).remove());
    assertNull(lake.getBus());
    sample.run(new NetworkEdits(sample.model).add());
    assertEquals("Bus1", lake.getBus());
  }

  @Test
  void theirSeriesFollowThePeriods() throws RefusedEdit {
    PeriodEdits edits = new PeriodEdits(sample.model);
    sample.run(
        new ProfileGrid(sample.model)
            .pasteWhole(CellBlocks.parse("Lake.energy_max (MWh)\n80\n70")));
    sample.run(edits.append());
    sample.run(edits.delete(new int[] {0}));
    assertEquals(
        List.of(TimeSeries.ofList(70, 70), TimeSeries.ofList(6, 6)),
        List.of(lake.getEnergyMax(), lake.getInflow()));
    assertEquals("Lake.inflow (MW)", new ProfileGrid(sample.model).heading(3));
    assertThrows(
        RefusedEdit.class,
        () -> edits.remove(new SeriesSlot(lake, GridPackage.Literals.STORAGE_UNIT__ENERGY_MAX)));
  }

  @Test
  void theSummariesCountWhatAStoreCanGive() {
    assertEquals(
        "Lake: holds 1.5 h of 30 MW; cannot charge; begins with 10 MWh.", StoreSummary.of(lake));
    assertEquals(
        "2 h, from 100 to 120 MW; the peak in hour 2 needs 20 MW from the stores.",
        new ProfileSummary(sample.model).text());
    // In the first hour it has 10 MWh and 4 more flow in, of which half reach the system.
    sample.model.getNetwork().getBuses().get(0).setLoad(TimeSeries.ofList(108, 120));
    assertEquals(
        Optional.of("More than the 107 MW that all units and stores can give."),
        new ProfileSummary(sample.model).shortfall(0));
  }
}
