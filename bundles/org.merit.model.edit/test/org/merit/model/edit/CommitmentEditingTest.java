package org.merit.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.merit.formats.InputException;
import org.merit.model.SeriesSlot;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.StartCost;
import org.merit.model.matrix.TimeSeries;
import org.merit.text.sheet.TabbedText;

/** A unit's commitment in the table of units, and in the tree. */
class CommitmentEditingTest {
  private final Sample sample;

  CommitmentEditingTest() throws InputException {
    sample =
        new Sample(
            """
        {"format": 2, "demand": [100, 130, 190, 190], "units": [
          {"name": "Base", "pmin": 10, "pmax": 100, "c1": 7},
          {"name": "Peak", "pmin": 20, "pmax": 80, "c1": 30, "commitment":
            {"min_down": 3, "initial": -1, "start_max": 40, "start_costs": [[3, 50], [6, 90.5]]}}]}
        """);
  }

  private int column(String key) {
    return sample.units().features().stream().map(Terms::key).toList().indexOf(key);
  }

  private String cell(int row, String key) {
    return sample.units().text(row, column(key));
  }

  private void type(int row, String key, String text) throws RefusedEdit {
    sample.run(sample.units().fill(new int[] {row}, new int[] {column(key)}, text));
  }

  private void paste(int row, String text) throws RefusedEdit {
    sample.run(sample.units().paste(Sample.at(sample.units(), row, 0), CellBlocks.parse(text)));
  }

  @Test
  void aValueMakesAUnitSwitchableAndOnlyNoMakesItAlwaysOn() throws RefusedEdit {
    type(0, "min_up", "");
    assertEquals(List.of("no", ""), List.of(cell(0, "commitment"), cell(0, "must_run")));
    type(0, "min_up", "4");
    assertEquals(4, sample.unit(0).getCommitment().getMinUp());
    type(0, "min_up", "");
    assertEquals("yes", cell(0, "commitment"));
    type(1, "commitment", "yes");
    assertEquals("3", cell(1, "min_down"));
    type(1, "commitment", "no");
    assertNull(sample.unit(1).getCommitment());
    assertThrows(RefusedEdit.class, () -> type(1, "commitment", "perhaps"));
  }

  @Test
  void startCostsAreTypedInWordsOrAsTheFileHasThem() throws RefusedEdit {
    assertEquals("50 after 3 h; 90.5 after 6 h", cell(1, "start_costs"));
    for (String text :
        List.of("4500;9000 after 14h", "$4500; 9e3 $ AFTER 14 hours off", "0 4500; 14: 9000")) {
      type(0, "start_costs", text);
      StartCost cold = sample.unit(0).getCommitment().getStartCosts().get(1);
      assertEquals(List.of(14.0, 9000.0), List.of(cold.getHoursOff(), cold.getCost()));
      assertEquals("4500; 9000 after 14 h", cell(0, "start_costs"));
    }
    for (String text : List.of("dear", "1 2 3", "50 after", "50 after 2 days", "8 h", "50; 90")) {
      assertThrows(RefusedEdit.class, () -> type(0, "start_costs", text), text);
    }
  }

  @Test
  void aPastedRowAddsOneCommitmentAndMustNotContradictItself() throws RefusedEdit {
    paste(2, "name\tMin Up\tMinimum down time\tstart cost\nA\t2\t1,5\t70,5\nB\t\t\t");
    assertEquals(
        List.of("2", "1.5", "70.5"),
        List.of(cell(2, "min_up"), cell(2, "min_down"), cell(2, "start_costs")));
    assertNull(sample.unit(3).getCommitment());
    paste(2, "must_run\tcommittable\nno\tfalse");
    assertNull(sample.unit(2).getCommitment());
    assertEquals(
        "Pasted row 2: commitment is no, but min_up is given. Write yes, or leave its values blank.",
        assertThrows(RefusedEdit.class, () -> paste(0, "commitment\tmin_up\nno\t2")).getMessage());
  }

  @Test
  void rowsThatAreCopiedWholePasteOverOthersWhole() throws RefusedEdit {
    List<GeneratingUnit> swapped =
        List.of(EcoreUtil.copy(sample.unit(1)), EcoreUtil.copy(sample.unit(0)));
    PartGrid units = sample.units();
    paste(0, TabbedText.of(units, new int[] {1, 0}, Sample.range(0, units.columns() - 1), false));
    assertTrue(EcoreUtil.equals(swapped.get(0), sample.unit(0)));
    assertTrue(EcoreUtil.equals(swapped.get(1), sample.unit(1)));
  }

  @Test
  void theTreeAddsAndCopiesACommitmentAndItsPartsLeadToTheirColumns() throws RefusedEdit {
    CommitmentModel rule = sample.unit(1).getCommitment();
    sample.run(sample.domain.addChild(rule, GridPackage.Literals.COMMITMENT_MODEL__START_COSTS));
    StartCost added = rule.getStartCosts().get(2);
    assertEquals("Start cost 90.5 $ after 7 h off", sample.domain.label(added));
    assertEquals(
        column("start_costs"),
        sample.units().columnOf(added, GridPackage.Literals.START_COST__COST));
    assertEquals(
        column("initial"),
        sample.units().columnOf(rule, GridPackage.Literals.COMMITMENT_MODEL__INITIAL));
    assertEquals(column("commitment"), sample.units().columnOf(rule, null));
    sample.run(sample.domain.paste(sample.unit(0), List.of(rule)));
    assertEquals("Commitment, down 3 h", sample.domain.label(sample.unit(0).getCommitment()));
    sample.run(sample.domain.delete(List.of(rule)));
    assertNull(sample.unit(1).getCommitment());
    sample.run(sample.domain.addChild(sample.unit(1), Literals.GENERATING_UNIT__COMMITMENT));
    assertNotNull(sample.unit(1).getCommitment());
  }

  @Test
  void aNewRequiredListDoesNotKeepASwitchableUnitOn() throws RefusedEdit {
    sample.run(
        new PeriodEdits(sample.model)
            .toLists(List.of(new SeriesSlot(sample.unit(1), Literals.GENERATING_UNIT__REQUIRED))));
    assertEquals("0; 0; 0; 0", cell(1, "required"));
  }

  @Test
  void aUnitThatMustRestOrCannotReachItsMinimumIsNoCapacity() {
    // Peak has been off for one of its three hours, and then starts with at most 40 MW.
    assertEquals(List.of(100.0, 100.0, 140.0, 180.0), capacities());
    sample.unit(1).setAvailable(TimeSeries.ofList(80, 80, 80, 19));
    assertEquals(List.of(100.0, 100.0, 140.0, 100.0), capacities());
  }

  private List<Double> capacities() {
    return IntStream.range(0, 4).mapToObj(new Capacity(sample.model, 4)::totalMw).toList();
  }
}
