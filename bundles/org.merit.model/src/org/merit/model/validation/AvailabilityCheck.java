package org.merit.model.validation;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.TimeSeries;

/**
 * What a unit has available and what is required of it leave it an output in every period. If not,
 * the problem is infeasible, which is a result and no fault of the input, so this only warns.
 */
final class AvailabilityCheck implements CaseCheck {
  /** A unit of this size that never has over 1 MW available was probably given shares. */
  private static final double LARGE_MW = 5;

  /** A least or a most output, and the attribute that gives it. */
  private record Bound(EAttribute attribute, TimeSeries mw) {}

  @Override
  public void inspect(Inspection inspection) {
    Set<String> kindsInMw = kindsInMw(inspection);
    for (GeneratingUnit unit : inspection.model().getUnits()) {
      if (unit.isInService() && Inspection.hasSoundLimits(unit)) {
        if (!kindsInMw.contains(Objects.toString(unit.getKind(), ""))) {
          bound(unit, Literals.GENERATING_UNIT__AVAILABLE)
              .ifPresent(most -> checkShares(inspection, unit, most.mw()));
        }
        inspect(inspection, unit);
      }
    }
  }

  private static void inspect(Inspection inspection, GeneratingUnit unit) {
    Bound pmin = new Bound(Literals.OUTPUT_RANGE__PMIN, TimeSeries.of(unit.getPmin()));
    Bound pmax = new Bound(Literals.OUTPUT_RANGE__PMAX, TimeSeries.of(unit.getPmax()));
    Optional<Bound> available = bound(unit, Literals.GENERATING_UNIT__AVAILABLE);
    Optional<Bound> required = bound(unit, Literals.GENERATING_UNIT__REQUIRED);
    if (available.isPresent()) {

      compare(inspection, unit, available.get(), pmin, -1);
    }
    if (required.isPresent() && compare(inspection, unit, required.get(), pmax, 1)) {
      available.ifPresent(most -> compare(inspection, unit, required.get(), most, 1));
    }
  }

  private static Optional<Bound> bound(GeneratingUnit unit, EAttribute attribute) {
    return unit.eGet(attribute) instanceof TimeSeries mw
            && mw.size() > 0
            && mw.stream().allMatch(Double::isFinite)
        ? Optional.of(new Bound(attribute, mw))
        : Optional.empty();
  }

  /**
   * Warns of the first period in which one bound passes the other, and tells whether none does.
   *
   * @param side 1 if it must not be above the other, and -1 if it must not be below
   */
  private static boolean compare(
      Inspection inspection, GeneratingUnit unit, Bound bound, Bound other, int side) {
    TimeSeries mw = bound.mw();
    TimeSeries limit = other.mw();
    // A unit that may be off is off where too little is available.
    ForcedStates forced = new ForcedStates(inspection.model(), unit);
    int[] crossed =
        IntStream.range(0, Inspection.sharedPeriods(mw, limit))
            .filter(t -> side * (mw.at(t) - limit.at(t)) > 0 && forced.staysOn(t))
            .toArray();
    if (crossed.length > 0) {
      int first = crossed[0];
      inspection.warningAt(
          unit,
          bound.attribute(),
          first,
          "%s of %s MW is %s %s of %s MW%s%s, which leaves the unit no output%s. Correct one of them.",
          Terms.key(bound.attribute()),
          mw.at(first),
          side > 0 ? "above" : "below",
          Terms.key(other.attribute()),
          limit.at(first),
          inspection.when(mw.isList() || limit.isList(), first),
          crossed.length > 1 ? " and " + (crossed.length - 1) + " more" : "",
          unit.getCommitment() == null ? "" : ", and it cannot be off then");
    }
    return crossed.length == 0;
  }

  /** Where some wind farms have MW available, a calm one has too, and not shares. */
  private static Set<String> kindsInMw(Inspection inspection) {
    return inspection.model().getUnits().stream()
        .filter(
            unit ->
                unit.getKind() != null && !unit.getKind().isBlank() && unit.getAvailable() != null)
        .filter(unit -> unit.getAvailable().firstWhere(mw -> mw > 1).isPresent())
        .map(GeneratingUnit::getKind)
        .collect(Collectors.toSet());
  }

  private static void checkShares(
      Inspection inspection, GeneratingUnit unit, TimeSeries available) {
    double most = available.stream().max().orElse(0);
    if (most > 0 && most <= 1 && unit.getPmax() >= LARGE_MW) {
      inspection.warning(
          unit,
          Literals.GENERATING_UNIT__AVAILABLE,
          "available is never above 1 MW, though pmax is %s MW. It is used as MW; if it holds shares, multiply them by pmax.",
          unit.getPmax());
    }
  }
}
