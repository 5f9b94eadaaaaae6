package org.merit.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.merit.formats.InputException;
import org.merit.formats.scenario.LoadProfile;
import org.merit.model.SeriesSlot;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;
import org.merit.text.sheet.SheetView;
import org.merit.text.sheet.TabbedText;

class SeriesEditingTest {
  private final Sample sample;
  private final DispatchCase model;
  private final PeriodEdits edits;

  SeriesEditingTest() throws InputException {
    sample = new Sample();
    model = sample.model;
    edits = new PeriodEdits(model);
    model.setReserve(TimeSeries.ofList(5, 6));
    sample.unit(0).setAvailable(TimeSeries.ofList(70, 80));
  }

  /** The table of periods, with a semicolon between rows. */
  private String table() {
    ProfileGrid grid = new ProfileGrid(model);
    return TabbedText.of(
            grid,
            IntStream.range(0, grid.rows()).toArray(),
            Sample.range(0, grid.columns() - 1),
            false)
        .strip()
        .replaceAll("\\R", "; ")
        .replace('\t', ' ');
  }

  private Command paste(int row, int column, String text) throws RefusedEdit {
    return new ProfileGrid(model)
        .paste(Sample.at(new ProfileGrid(model), row, column), CellBlocks.parse(text));
  }

  @Test
  void everyListFollowsThePeriods() throws RefusedEdit {
    sample.run(edits.append());
    sample.run(edits.insert(0));
    assertEquals("100 5 70; 100 5 70; 120 6 80; 120 6 80", table());
    sample.run(new ProfileGrid(model).fill(new int[] {0, 2}, Sample.range(0, 0), ""));
    assertEquals("100 5 70; 120 6 80", table());
    model.setPeriodMinutes(30);
    sample.run(edits.toSingleDemand());
    assertEquals(TimeSeries.of(80), sample.unit(0).getAvailable());
    assertFalse(model.isSetPeriodMinutes());
  }

  @Test
  void aNewListChangesNothingUntilItIsEdited() throws RefusedEdit {
    sample.unit(2).setCostAdder(TimeSeries.of(3));
    sample.run(edits.toLists(SeriesSlot.all(sample.unit(2))));
    assertEquals("100 5 70 70 5 3; 120 6 80 70 5 3", table());
    assertThrows(
        RefusedEdit.class,
        () -> new ProfileGrid(model).fill(new int[] {0}, Sample.range(1, 1), ""));
    sample.run(new ProfileGrid(model).fill(new int[] {0, 1}, Sample.range(1, 4), ""));
    assertEquals("100 3; 120 3", table());
  }

  @Test
  void blocksArePastedByPlaceOrByHeading() throws RefusedEdit {
    sample.run(paste(1, 0, "130\t7,5\n140\t8\n"));
    assertEquals("100 5 70; 130 7.5 80; 140 8 80", table());
    sample.run(paste(0, 0, "Hour\tG3 required (MW)\n1\t20\n2\t30\n"));
    assertEquals(TimeSeries.ofList(20, 30, 5), sample.unit(2).getRequired());
    for (String text :
        List.of(
            "1\n2\n3\n4",
            "G4.available\n1",
            "reserve (kW)\n1",
            "reserve\treserve\n1\t2",
            "1\nx",
            "1\t2\t3\t4\n1")) {
      assertThrows(RefusedEdit.class, () -> paste(0, 1, text), text);
    }
  }

  @Test
  void aCopyWithHeadingsPastesIntoACaseWithoutLists() throws Exception {
    String text = TabbedText.of(new ProfileGrid(model), new int[] {0, 1}, Sample.range(0, 2), true);
    Sample other = new Sample();
    other.run(new ProfileGrid(other.model).pasteWhole(CellBlocks.parse(text)));
    assertTrue(EcoreUtil.equals(model, other.model));
  }

  @Test
  void aProfileOfAnotherLengthInventsNoValues() throws RefusedEdit {
    sample.run(edits.replace(LoadProfile.of(List.of(90.0))));
    assertEquals(TimeSeries.ofList(5, 6), model.getReserve());
    sample.run(paste(0, 1, "4\t60"));
    assertEquals(TimeSeries.ofList(4), model.getReserve());
  }

  @Test
  void hoursAreNotTakenForHalfHours() throws Exception {
    LoadProfile hourly =
        new LoadProfile(List.of(1.0, 2.0), OptionalDouble.of(60), false, LoadProfile.Origin.NONE);
    model.setPeriodMinutes(30);
    assertThrows(RefusedEdit.class, () -> edits.replace(hourly));
    assertThrows(RefusedEdit.class, () -> paste(0, 0, "Hour\tLoad\n1\t100\n2\t120"));
    Sample plain = new Sample();
    plain.model.setPeriodMinutes(30);
    plain.run(new PeriodEdits(plain.model).replace(hourly));
    assertEquals(60, plain.model.getPeriodMinutes());
  }

  @Test
  void theTableOfUnitsHasEveryFeatureAndTakesSeries() throws RefusedEdit {
    Set<EStructuralFeature> all =
        new HashSet<>(Literals.GENERATING_UNIT.getEAllStructuralFeatures());
    all.addAll(GridPackage.Literals.COMMITMENT_MODEL.getEAllStructuralFeatures());
    assertEquals(all, Set.copyOf(sample.units().features()));
    PartGrid units = sample.units();
    sample.run(
        units.paste(
            Sample.at(units, 1, 0),
            CellBlocks.parse(
                "kind\tavailable\trequired\treserve_max\nwind\t30; 40\t7;\t0\ngas\t25\t\t")));
    assertEquals(TimeSeries.ofList(30, 40), sample.unit(1).getAvailable());
    assertEquals(TimeSeries.of(25), sample.unit(2).getAvailable());
    int column = sample.units().features().indexOf(Literals.GENERATING_UNIT__AVAILABLE);
    assertEquals("7;", units.text(1, column + 1));
    SheetView view = new SheetView(sample.units());
    view.sortBy(view.columnOf(column));
    assertEquals("G3", view.text(0, 0));
    sample.unit(0).setAvailable(TimeSeries.ofList(new double[100]));
    assertThrows(
        RefusedEdit.class,
        () -> units.fill(new int[] {1}, Sample.range(column, column), units.text(0, column)));
  }
}
