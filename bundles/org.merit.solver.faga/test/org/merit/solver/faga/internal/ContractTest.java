package org.merit.solver.faga.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.solver.contract.SolverContract;

class ContractTest {
  @Test
  void fagaKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new Faga()));
  }
}
