package org.merit.operations.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Storage;
import org.merit.dispatch.Store;
import org.merit.dispatch.Unit;
import org.merit.formats.InputException;
import org.merit.formats.scenario.Scenario;
import org.merit.operations.solve.BoundSearch;

class CommitmentCheckTest {
  /** B costs 7 $/h while it is on, also at 0 MW. */
  private static final List<Unit> PAIR =
      List.of(
          Unit.of("A", 0, 100, CostCurve.quadratic(5, 20, 0)),
          Unit.of("B", 0, 60, CostCurve.quadratic(7, 50, 0)).withCommitment(Commitment.FREE));

  private static final DispatchProblem SINGLE = DispatchProblem.of("pair", PAIR, 80);
  private static final DispatchProblem STORED =
      DispatchProblem.ofProfile("pair", PAIR.subList(0, 1), 80, 110)
          .with(new Storage(List.of(Store.of("Bat", 20, 40, 1))));

  private static CheckResult check(DispatchProblem problem, String text) throws InputException {
    ScheduleFile file =
        ScheduleFile.parse("given", text.replace('|', '\n').replace('\'', '"'), problem);
    return new CheckOperation(problem, Scenario.NONE, BoundSearch.NONE, BoundSearch.NONE.pricing())
        .ofSchedule(file, 1e-6, () -> false);
  }

  private static void expect(DispatchProblem problem, String text, double cost, String... codes)
      throws InputException {
    CheckResult result = check(problem, text);
    assertEquals(List.of(codes), result.findings().stream().map(Finding::code).toList());
    assertEquals(cost, result.dispatch().orElseThrow().audit().cost());
  }

  private static void expectRefusal(DispatchProblem problem, String text, String words) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> check(problem, text)).getMessage());
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'dispatch': [80, 0], 'on': [1, 1]}",
        "{'dispatch': [80, 0], 'on': [true, true]}",
        "unit,output,cost,on|A,80,1605,1|B,0,7,1",
        "Unit;Status;MW|B;on;0|A;ON;80,0",
        "unit,A,B|output,80,0|on,1,1",
        "A,B,on:B|80,0,1"
      })
  void aUnitThatIsOnAtNoOutputPaysItsStandingCost(String text) throws InputException {
    expect(SINGLE, text, 1612);
  }

  @Test
  void statesAreReadByPeriodInAnyOrderOfRows() throws InputException {
    expect(
        SINGLE.withProfile(80, 80),
        "hour,unit,on,output|2,B,0,0|1,B,1,0|1,A,1,80|2,A,1,80",
        1612 + 1605);
  }

  @Test
  void withoutStatesAUnitThatGivesNothingIsOffAndANoteSaysSo() throws InputException {
    expect(SINGLE, "80 0", 1605, "assumed-on");
    expect(SINGLE.withProfile(80, 80), "hour,A,B,on|1,80,0,1|2,80,0,2", 3210, "assumed-on");
  }

  @Test
  void aStateMustBeOnOrOff() {
    expectRefusal(SINGLE, "{'dispatch': [80, 0], 'on': [1, 0.5]}", "0.5 does not say whether");
    expectRefusal(
        SINGLE, "unit,output,cost,on|A,80,1605,1|B,0,7,", "an empty cell does not say whether");
  }

  @Test
  void aUnitWithoutCommitmentCannotBeSwitchedOff() throws InputException {
    expect(SINGLE.withDemand(50), "{'dispatch': [0, 50], 'on': [0, 1]}", 2512, "always-on");
  }

  @Test
  void storedEnergyMayBeLeftOutAndIsNotBelieved() throws InputException {
    expect(STORED, "hour,A,charge,discharge|1,90,10,0|2,100,0,10", 3810, "assumed-energy");
    String header = "hour,A,charge:Bat,Discharge Bat,Stored energy (MWh)|";
    expect(STORED, header + "1,90,10,0,10|2,100,0,10,0", 3810);
    expect(STORED, header + "1,80,0,0,10|2,100,0,10,0", 3610, "other-energy", "energy");
  }

  @Test
  void chargeAndDischargeMustBeStated() {
    expectRefusal(
        STORED, "{'dispatch': [[90], [100]], 'discharge': [0, 10]}", "what store Bat charges");
    expectRefusal(STORED, "hour,A,charge|1,90,10|2,100,0", "\"discharge:Bat\"");
    expectRefusal(STORED, "hour,A,charge,discharge|1,90,10,|2,100,0,10", "an empty cell");
  }

  @Test
  void chargingWhileDischargingIsFeasibleButWarnedOf() throws InputException {
    String text = "hour,A,charge,discharge,energy|1,90,15,5,10|2,100,0,10,0";
    expect(STORED, text, 3810, "charge-and-discharge");
    assertTrue(check(STORED, text).findings().get(0).message().contains("5 MW, in hour 1"));
  }

  @Test
  void inACaseWithoutTheseFeaturesSuchHeadingsMeanNothing() throws InputException {
    DispatchProblem plain =
        DispatchProblem.of(
            "pair", List.of(PAIR.get(0), Unit.of("B", 0, 60, CostCurve.quadratic(0, 50, 0))), 80);
    expect(plain, "unit,output,energy,on|A,80,80,1|B,0,0,0", 1605);
  }
}
