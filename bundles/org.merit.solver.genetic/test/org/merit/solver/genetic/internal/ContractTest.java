package org.merit.solver.genetic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.solver.contract.SolverContract;

class ContractTest {
  @Test
  void rgaKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new Rga()));
  }

  @Test
  void bgaKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new Bga()));
  }
}
