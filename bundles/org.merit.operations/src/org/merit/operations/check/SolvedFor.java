package org.merit.operations.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.RampLimits;
import org.merit.dispatch.network.Network;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions.Extra;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.JsonValue;

/**
 * What a result says that it was solved for.
 *
 * @param demandsMw a value a period, with any shunts; empty if it does not say
 * @param options by name, as {@link Scenario#options} gives them; absent if it does not say
 * @param flowsMw the lines' flows by period; empty if it states none
 * @param reading how the case's file was read
 */
public record SolvedFor(
    List<Double> demandsMw,
    Optional<Map<String, String>> options,
    List<double[]> flowsMw,
    CaseReading reading) {
  static final SolvedFor UNKNOWN =
      new SolvedFor(List.of(), Optional.empty(), List.of(), CaseReading.USUAL);

  /** Reads what a result states; nothing is known of any other JSON. */
  public static SolvedFor of(JsonValue root) throws InputException {
    if (!root.isObject()) {
      return UNKNOWN;
    }
    Map<String, String> options = new LinkedHashMap<>();
    Optional<JsonValue> given = root.find("options").filter(JsonValue::isObject);
    for (String name : Scenario.NAMES) {
      Optional<JsonValue> text = given.isPresent() ? given.get().find(name) : Optional.empty();
      if (text.isPresent()) {
        options.put(name, text.get().asText());
      }
    }
    // A result of Merit's has "options" only if there were any.
    boolean says = given.isPresent() || root.find("solver").isPresent();
    return new SolvedFor(
        demands(root),
        says ? Optional.of(options) : Optional.empty(),
        flows(root),
        CaseReading.statedIn(root));
  }

  /** Returns a demand without the shunts in it, as {@code --demand} takes it. */
  public static double lessShunts(double demandMw, double shuntMw) {
    // Adding the shunts has rounded the last digits of what was typed.
    return shuntMw == 0
        ? demandMw
        : new BigDecimal(demandMw - shuntMw).round(new MathContext(14)).doubleValue();
  }

  private static List<double[]> flows(JsonValue result) {
    try {
      Optional<JsonValue> flows = result.find(Quantity.FLOW.key());
      return flows.isPresent() ? List.of(JsonSchedule.byPeriod(flows.get())) : List.of();
    } catch (InputException e) {
      return List.of(); // The audit works out its own, so those in another form can be passed over.
    }
  }

  /** Returns a warning, for a problem without a network, if the schedule was solved with one. */
  Optional<Finding> lostNetwork(String file, Map<String, String> inForce) {
    return flowsMw.isEmpty() || dropsNetwork(inForce)
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                "no-network",
                file
                    + " states flows, but the case has no network, so overloads do not count against it. For a MATPOWER file, add "
                    + (reading.extras().contains(Extra.NETWORK)
                        ? reading.flags()
                        : "--with network")
                    + "."));
  }

  /**
   * Returns a warning if the file was read with ramps that the problem lacks, or with another line
   * model. A converted case holds both without any option, so the options alone do not tell.
   */
  Optional<Finding> otherReading(String file, Scenario inForce, DispatchProblem problem) {
    CaseReading now = inForce.reading();
    boolean otherLines =
        reading.extras().contains(Extra.NETWORK)
            && now.extras().contains(Extra.NETWORK)
            && reading.dcModel() != now.dcModel();
    boolean lostRamps =
        reading.extras().contains(Extra.RAMPS)
            && !now.extras().contains(Extra.RAMPS)
            && problem.units().stream().allMatch(unit -> unit.ramp().equals(RampLimits.NONE));
    return otherLines || lostRamps
        ? Optional.of(
            Finding.warning(
                "other-reading",
                file
                    + " was solved with "
                    + reading.flags()
                    + ", but is audited "
                    + (otherLines
                        ? "in the " + now.dcModel().word() + " line model"
                        : "without ramp limits")
                    + ". Give the same options to audit it as it was solved."))
        : Optional.empty();
  }

  private static List<Double> demands(JsonValue result) throws InputException {
    Optional<JsonValue> demand = result.find("demand");
    if (demand.isEmpty() || demand.get().isNull()) {
      return List.of();
    }
    return demand.get().isList()
        ? Arrays.stream(demand.get().asNumbers()).boxed().toList()
        : List.of(demand.get().asNumber());
  }

  /** Returns a sentence to follow one on a misfit; nothing if no option could be its cause. */
  String hint() {
    return options
        .filter(given -> given.containsKey("periods"))
        .map(given -> " It was solved " + words(given) + ".")
        .orElse("");
  }

  /** Returns a warning if the schedule was solved under other options than those in force. */
  Optional<Finding> otherOptions(String file, Map<String, String> inForce) {
    return options
        .filter(given -> !given.equals(inForce))
        .map(
            given ->
                Finding.warning(
                    "other-options",
                    file
                        + " was solved "
                        + words(given)
                        + ", but is audited "
                        + words(inForce)
                        + ". Give the same options to audit it as it was solved."));
  }

  /** Returns a warning if the schedule was solved for another demand than the problem's. */
  Optional<Finding> otherDemand(String file, DispatchProblem problem) {
    for (int period = 0; period < Math.min(demandsMw.size(), problem.periods()); period++) {
      double solved = demandsMw.get(period);
      if (Math.abs(solved - problem.demandMw(period)) > Audit.TOLERANCE_MW) {
        return Optional.of(
            Finding.warning(
                "other-demand",
                file
                    + " was solved for a demand of "
                    + Figures.mw(solved)
                    + (problem.network().map(Network::shuntMw).orElse(0.0) == 0
                        ? ""
                        : " with shunts")
                    + ", but is audited against "
                    + Figures.mw(problem.demandMw(period))
                    + (problem.periods() > 1
                        ? " in " + problem.horizon().label(period) + "."
                        : ". " + advice(solved, problem))));
      }
    }
    return Optional.empty();
  }

  /**
   * The shunts of a network that was dropped still come on top of a demand, but are no longer
   * known.
   */
  private String advice(double solvedMw, DispatchProblem problem) {
    return "Add --demand "
        + Figures.exact(lessShunts(solvedMw, problem.network().map(Network::shuntMw).orElse(0.0)))
        + (problem.network().isEmpty() && options.filter(SolvedFor::dropsNetwork).isPresent()
            ? ", less any shunts,"
            : "")
        + " to audit it as it was solved.";
  }

  private static boolean dropsNetwork(Map<String, String> options) {
    return options.getOrDefault("without", "").contains("network");
  }

  private static String words(Map<String, String> options) {
    return options.isEmpty()
        ? "with the case as it is"
        : options.entrySet().stream()
            .map(option -> Scenario.flag(option.getKey()) + " " + option.getValue())
            .collect(Collectors.joining(" ", "with ", ""));
  }
}
