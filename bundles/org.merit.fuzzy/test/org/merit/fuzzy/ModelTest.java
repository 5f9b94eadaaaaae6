package org.merit.fuzzy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.fuzzy.io.FuzzyFormatException;

class ModelTest {
  @Test
  void shapesHaveTheirTextbookValues() {
    assertEquals(1, new Shape.Triangle(0, 0, 4).membership(0));
    assertEquals(0, new Shape.Triangle(0, 0, 4).membership(-1e-9));
    assertEquals(0.25, new Shape.Trapezoid(0, 1, 2, 6).membership(5));
    assertEquals(1, new Shape.Points(List.of(new Point(7, 0), new Point(9, 1))).membership(99));
    assertEquals(0.60653066, new Shape.Gaussian(5, 2).membership(7), 1e-8);
    assertEquals(1 / 65.0, new Shape.Bell(5, 2, 3).membership(1), 1e-15);
    assertEquals(0.88079708, new Shape.Sigmoid(5, 2).membership(6), 1e-8);
  }

  @Test
  void systemRefusesRulesAboutWhatItLacks() throws FuzzyFormatException {
    FuzzySystem small = Controllers.parse(Controllers.SMALL);
    List<InputVariable> onlyA = small.inputs().subList(0, 1);
    List<InputVariable> bareB = List.of(onlyA.get(0), new InputVariable("b", 0, 1, List.of()));
    for (List<InputVariable> inputs : List.of(onlyA, bareB)) {
      assertThrows(
          IllegalArgumentException.class,
          () -> new FuzzySystem("", inputs, small.outputs(), small.ruleBlocks()));
    }
  }
}
