package org.merit.solver.swarm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.merit.solver.contract.SolverContract;

class ContractTest {
  @Test
  void psoKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new Pso()));
  }

  @Test
  void npsoLrsKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new NpsoLrs()));
  }

  @Test
  void sohPsoKeepsTheContract() throws Exception {
    assertEquals(List.of(), SolverContract.failures(new SohPso()));
  }
}
