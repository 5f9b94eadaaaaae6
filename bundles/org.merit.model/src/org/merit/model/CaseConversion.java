package org.merit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Commitment;
import org.merit.dispatch.CostCurve;
import org.merit.dispatch.CostSegment;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.KronLosses;
import org.merit.dispatch.Polynomial;
import org.merit.dispatch.ProhibitedZone;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.Reserve;
import org.merit.dispatch.Series;
import org.merit.dispatch.Shedding;
import org.merit.dispatch.Unit;
import org.merit.dispatch.ValvePoints;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.OutputRange;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.matrix.Matrix;
import org.merit.model.matrix.TimeSeries;

/** Turns the editable model into the immutable problem that solvers and the audit work on. */
public final class CaseConversion {
  private CaseConversion() {}

  /**
   * The problem of a model in which validation finds no error. Later edits do not affect it.
   *
   * @param defaultName the name if the case has none, usually that of its file
   */
  public static DispatchProblem toProblem(DispatchCase model, String defaultName) {
    List<String> names = UnitNames.of(model);
    List<Unit> units = new ArrayList<>();
    for (GeneratingUnit unit : model.getUnits()) {
      units.add(toUnit(unit, names.get(units.size())));
    }
    String given = Objects.toString(model.getName(), "");
    String name = given.isBlank() ? defaultName : given;
    double[] demandsMw = CaseDemand.mw(model);
    DispatchProblem problem =
        CaseDemand.isProfile(model)
            ? DispatchProblem.ofProfile(name, units, demandsMw)
                .withPeriodMinutes(model.getPeriodMinutes())
            : DispatchProblem.of(name, units, demandsMw[0]);
    problem = problem.withLosses(losses(model.getLoss(), units.size()));
    if (model.getNetwork() != null) {
      problem = problem.with(NetworkConversion.toNetwork(model));
    }
    if (!model.getStorage().isEmpty()) {
      problem = problem.with(StorageConversion.toStorage(model));
    }
    if (model.getReserve() != null) {
      problem = problem.with(new Reserve(series(model.getReserve())));
    }
    return model.isSetShedPrice() ? problem.with(new Shedding(model.getShedPrice())) : problem;
  }

  /** One unit without errors, whatever the state of the rest of its case. */
  public static Unit toUnit(GeneratingUnit model, String name) {
    Unit unit =
        Unit.of(name, model.getPmin(), model.getPmax(), curve(model))
            .withRamp(ramp(model))
            .withZones(
                model.getZones().stream()
                    .map(zone -> new ProhibitedZone(zone.getFrom(), zone.getTo()))
                    .toList());
    unit = withSeries(unit, model).withKind(Objects.toString(model.getKind(), "").strip());
    if (model.isSetReserveMax()) {
      unit = unit.withReserveMax(model.getReserveMax());
    }
    if (model.getCommitment() != null) {
      unit = unit.withCommitment(commitment(model.getCommitment()));
    }
    return model.isInService() ? unit : unit.outOfService();
  }

  private static Commitment commitment(CommitmentModel rule) {
    return new Commitment(
        rule.getMinUp(),
        rule.getMinDown(),
        rule.isSetInitial() ? rule.getInitial() : Double.POSITIVE_INFINITY,
        rule.getStartCosts().stream()
            .map(start -> new Commitment.StartCost(start.getHoursOff(), start.getCost()))
            .toList(),
        rule.getStopCost(),
        rule.isSetStartMax() ? rule.getStartMax() : Double.POSITIVE_INFINITY,
        rule.isSetStopMax() ? rule.getStopMax() : Double.POSITIVE_INFINITY,
        rule.isMustRun());
  }

  private static Unit withSeries(Unit plain, GeneratingUnit model) {
    Unit unit = plain;
    if (model.getAvailable() != null) {
      unit = unit.withAvailable(series(model.getAvailable()));
    }
    if (model.getRequired() != null) {
      unit = unit.withRequired(series(model.getRequired()));
    }
    return model.getCostAdder() == null ? unit : unit.withCostAdder(series(model.getCostAdder()));
  }

  static Series series(TimeSeries values) {
    return values.isList() ? Series.ofPeriods(values.stream().toArray()) : Series.of(values.at(0));
  }

  private static CostCurve curve(GeneratingUnit unit) {
    if (!unit.getFuels().isEmpty()) {
      return CostCurve.fuels(
          unit.getFuels().stream()
              .map(
                  fuel ->
                      new CostSegment(
                          fuel.getPmin(), fuel.getPmax(), polynomial(fuel), valves(fuel)))
              .toList());
    }
    if (!unit.getPoints().isEmpty()) {
      return CostCurve.piecewiseLinear(
          unit.getPoints().stream().mapToDouble(CostPoint::getOutput).toArray(),
          unit.getPoints().stream().mapToDouble(CostPoint::getCost).toArray());
    }
    return CostCurve.of(polynomial(unit), valves(unit));
  }

  private static Polynomial polynomial(OutputRange range) {
    return new Polynomial(
        range.getConstant(), range.getLinear(), range.getQuadratic(), range.getCubic());
  }

  private static ValvePoints valves(OutputRange range) {
    if (range.getValveAmplitude() == 0 || range.getValveFrequency() == 0) {
      return ValvePoints.NONE;
    }
    return new ValvePoints(range.getValveAmplitude(), range.getValveFrequency(), range.getPmin());
  }

  private static RampLimits ramp(GeneratingUnit unit) {
    return new RampLimits(
        unit.isSetPreviousOutput()
            ? OptionalDouble.of(unit.getPreviousOutput())
            : OptionalDouble.empty(),
        unit.isSetRampUp() ? unit.getRampUp() : Double.POSITIVE_INFINITY,
        unit.isSetRampDown() ? unit.getRampDown() : Double.POSITIVE_INFINITY);
  }

  private static KronLosses losses(@Nullable LossModel loss, int units) {
    if (loss == null) {
      return KronLosses.NONE;
    }
    Matrix matrix = loss.getQuadratic();
    if (matrix == null && !loss.isSetLinear() && !loss.isSetConstant()) {
      return KronLosses.NONE;
    }
    return KronLosses.perUnit(
        loss.getBaseMva(),
        matrix == null ? new double[units][units] : matrix.toArray(),
        loss.isSetLinear() ? toArray(loss.getLinear()) : new double[units],
        loss.getConstant());
  }

  private static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
