package org.merit.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.merit.formats.InputException;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.matrix.TimeSeries;
import org.merit.text.sheet.SheetView;

/** Tables whose rows are sorted or filtered, and whose unused columns are hidden. */
class SeenCellsTest {
  private final Sample sample;
  private final PartGrid units;
  private final SheetView view;

  SeenCellsTest() throws InputException {
    sample = new Sample();
    units =
        new PartGrid(
            sample.domain,
            Literals.DISPATCH_CASE__UNITS,
            new PartResults(
                "#1",
                Map.of(ResultColumn.OUTPUT, Map.of("G10", 60.0, "=G2", 0.0, "G3", 40.5)),
                Set.of(),
                true));
    view = new SheetView(units);
  }

  private static void paste(SheetView into, Sample of, int row, int column, String text)
      throws RefusedEdit {
    of.run(
        ((GridContent) into.sheet())
            .paste(PasteArea.at(into, row, column), CellBlocks.parse(text)));
  }

  private static List<String> keys(SheetView of) {
    return IntStream.range(0, of.columns())
        .mapToObj(column -> of.sheet().key(of.sheetColumn(column)))
        .toList();
  }

  @Test
  void onlyColumnsInUseAreSeen() {
    assertEquals(
        List.of(
            "name",
            "pmin",
            "pmax",
            "c0",
            "c1",
            "c2",
            "points",
            "fuels",
            "zones",
            "in_service",
            "output"),
        keys(view));
    assertEquals(
        List.of("", "by points", "by fuels"),
        IntStream.range(0, 3).mapToObj(row -> units.hint(row, 5)).toList());
    sample.model.getUnits().remove(0);
    assertEquals(
        List.of("name", "pmin", "pmax", "points", "fuels", "in_service"),
        keys(new SheetView(sample.units())));
  }

  @Test
  void aBlockLandsInTheColumnsThatAreSeenOrIsRefused() throws RefusedEdit {
    paste(view, sample, 0, 7, "\t40 to 50\tno");
    assertEquals(40, sample.unit(0).getZones().get(0).getFrom());
    assertFalse(sample.unit(0).isInService());
    assertFalse(sample.unit(0).isSetValveAmplitude());
    assertThrows(RefusedEdit.class, () -> paste(view, sample, 0, 9, "yes\t5"));
    paste(view, sample, 0, 0, "ramp_up\toutput (MW)\n30\t5");
    assertEquals(30, sample.unit(0).getRampUp());
  }

  @Test
  void aBlockLandsInTheRowsThatAreSeenAndAddsNoneUnderAFilter() throws RefusedEdit {
    view.filter("pmin < 20");
    view.sortBy(1);
    paste(view, sample, 0, 2, "1\n2");
    assertEquals(
        List.of(2.0, 80.0, 1.0),
        sample.model.getUnits().stream().map(unit -> unit.getPmax()).toList());
    assertThrows(RefusedEdit.class, () -> paste(view, sample, 1, 2, "1\n2"));
  }

  @Test
  void totalsAreOfTheUnitsInServiceThatAreSeen() {
    assertEquals(
        List.of("15", "160", "", "100.50"),
        IntStream.of(1, 2, 4, 10).mapToObj(view::total).toList());
    view.filter("G3");
    assertEquals("70", view.total(2));
  }

  @Test
  void sortedPeriodsTakeABlockAsTheyAreSeenAndAddUpToEnergy() throws RefusedEdit {
    sample.model.setPeriodMinutes(30);
    sample.model.setReserve(TimeSeries.ofList(5, 6));
    SheetView periods = new SheetView(new ProfileGrid(sample.model));
    assertEquals(List.of("110 MWh", ""), List.of(periods.total(0), periods.total(1)));
    periods.sortBy(0);
    periods.sortBy(0);
    paste(periods, sample, 0, 0, "7\n8");
    assertEquals(List.of(8.0, 7.0), sample.model.getProfile());
    assertThrows(RefusedEdit.class, () -> paste(periods, sample, 1, 0, "7\n8"));
  }
}
