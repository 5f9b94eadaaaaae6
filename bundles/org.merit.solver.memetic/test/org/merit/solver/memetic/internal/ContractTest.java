package org.merit.solver.memetic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.solver.contract.SolverContract;

class ContractTest {
  @Test
  void svmaKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new Svma()));
  }

  @Test
  void xhcKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new Xhc()));
  }
}
