package org.merit.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Figures;
import org.merit.model.CaseDemand;
import org.merit.model.CasePeriods;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.OutputRange;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.matrix.TimeSeries;

/** One pass of the checks over a case. It puts the unit's name before each problem. */
final class Inspection {
  private final DispatchCase model;
  private final List<EObject> objects = new ArrayList<>();
  private final List<CaseProblem> problems = new ArrayList<>();
  private final Subjects subjects;
  private String code = "";

  Inspection(DispatchCase model) {
    this.model = model;
    subjects = new Subjects(model);
    objects.add(model);
    for (GeneratingUnit unit : model.getUnits()) {
      objects.add(unit);
      objects.addAll(unit.getZones());
      objects.addAll(unit.getFuels());
      objects.addAll(unit.getPoints());
      if (unit.getCommitment() != null) {
        objects.add(unit.getCommitment());
        objects.addAll(unit.getCommitment().getStartCosts());
      }
    }
    objects.addAll(model.getStorage());
    if (model.getLoss() != null) {
      objects.add(model.getLoss());
    }
    NetworkModel network = model.getNetwork();
    if (network != null) {
      objects.add(network);
      for (NetworkBus bus : network.getBuses()) {
        objects.add(bus);
        if (bus.getPosition() != null) {
          objects.add(bus.getPosition());
        }
      }
      objects.addAll(network.getLines());
      objects.addAll(network.getLinks());
    }
  }

  /** Runs a check, and files what it finds under a code. */
  void run(String checkCode, CaseCheck check) {
    code = checkCode;
    check.inspect(this);
  }

  DispatchCase model() {
    return model;
  }

  /** The case and everything in it. */
  List<EObject> objects() {
    return objects;
  }

  /** The units and their fuels. */
  List<OutputRange> ranges() {
    List<OutputRange> ranges = new ArrayList<>();
    for (GeneratingUnit unit : model.getUnits()) {
      ranges.add(unit);
      ranges.addAll(unit.getFuels());
    }
    return ranges;
  }

  void error(
      EObject object, @Nullable EStructuralFeature feature, String format, Object... values) {
    add(CaseProblem.Severity.ERROR, object, feature, CaseProblem.WHOLE, fill(format, values));
  }

  void errorAt(
      EObject object, EStructuralFeature feature, int index, String format, Object... values) {
    add(CaseProblem.Severity.ERROR, object, feature, index, fill(format, values));
  }

  void warning(
      EObject object, @Nullable EStructuralFeature feature, String format, Object... values) {
    add(CaseProblem.Severity.WARNING, object, feature, CaseProblem.WHOLE, fill(format, values));
  }

  void warningAt(
      EObject object, EStructuralFeature feature, int index, String format, Object... values) {
    add(CaseProblem.Severity.WARNING, object, feature, index, fill(format, values));
  }

  /** Reports the first number of a part whose sums and products could overflow. */
  void refuseHuge(EObject part) {
    part.eClass().getEAllAttributes().stream()
        .filter(
            each ->
                part.eGet(each) instanceof Double number && NetworkCheck.isHuge(number)
                    || part.eGet(each) instanceof TimeSeries series
                        && series.firstWhere(NetworkCheck::isHuge).isPresent())
        .findFirst()
        .ifPresent(
            huge ->
                error(
                    part,
                    huge,
                    "%s is too large to compute with. Check its exponent.",
                    Terms.key(huge)));
  }

  boolean hasErrors() {
    return problems.stream().anyMatch(CaseProblem::isError);
  }

  List<CaseProblem> problems() {
    return List.copyOf(problems);
  }

  /**
   * Whether both limits are there, finite and in order, so that other values can be held to them.
   */
  static boolean hasSoundLimits(OutputRange range) {
    return range.isSetPmin()
        && range.isSetPmax()
        && Double.isFinite(range.getPmin())
        && Double.isFinite(range.getPmax())
        && range.getPmin() <= range.getPmax();
  }

  /** Whether the demand is one readable number, so that other values can be held to that. */
  static boolean isSinglePeriod(DispatchCase model) {
    return CaseDemand.isKnown(model)
        && !CaseDemand.isProfile(model)
        && Double.isFinite(model.getDemand());
  }

  /** The size of the largest output, and at least 1 MW, for telling whether a formula overflows. */
  static double reachMw(OutputRange range) {
    return Math.max(1, Math.max(Math.abs(range.getPmin()), Math.abs(range.getPmax())));
  }

  /** The number of periods for which two series both have a value. */
  static int sharedPeriods(TimeSeries one, TimeSeries other) {
    return one.isList() && other.isList()
        ? Math.min(one.size(), other.size())
        : Math.max(one.size(), other.size());
  }

  /** A number with its noun: "1 unit", "2 units". */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** " (and 3 more)" after a remark on the first of several; nothing if it is the only one. */
  static String andMore(int all) {
    return all > 1 ? " (and " + (all - 1) + " more)" : "";
  }

  /** " in hour 3" for a value that a list gives, and nothing for one that holds throughout. */
  String when(boolean listed, int period) {
    return listed ? " in " + CasePeriods.noun(model) + " " + (period + 1) : "";
  }

  /** Numbers keep all their digits, or two that differ could read as equal. */
  private static String fill(String format, Object... values) {
    Object[] shown =
        Arrays.stream(values)
            .map(value -> value instanceof Double number ? Figures.exact(number) : value)
            .toArray();
    return String.format(Locale.ROOT, format, shown);
  }

  private void add(
      CaseProblem.Severity severity,
      EObject object,
      @Nullable EStructuralFeature feature,
      int index,
      String text) {
    String subject = subjects.of(object);
    problems.add(
        new CaseProblem(
            severity,
            code,
            object,
            feature,
            index,
            subject.isEmpty() ? text : subject + ": " + text));
  }
}
