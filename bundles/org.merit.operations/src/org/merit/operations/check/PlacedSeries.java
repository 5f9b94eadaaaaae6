package org.merit.operations.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.constraints.Names;
import org.merit.dispatch.network.Link;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.operations.solve.ScopeNames;

/**
 * Gathers a decision by bus, link, store or unit from a table's series, which are headed as in
 * "shed:North" or "charge:Battery". One that is headed by the decision alone is its total.
 */
final class PlacedSeries {
  /** The place of the total. */
  static final int TOTAL = -1;

  /** The place of a series that this case has no use for, or whose name it lacks. */
  static final int NOWHERE = -2;

  /** A sum of rounded figures may miss their total by this much. */
  private static final double ROUNDING_MW = 0.01;

  private final String file;
  private final Quantity quantity;
  private final DispatchProblem problem;
  private final List<String> names;
  private final Pattern title;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();
  private final Map<Integer, double[]> series = new HashMap<>();

  PlacedSeries(String file, Quantity quantity, DispatchProblem problem) {
    this.file = file;
    this.quantity = quantity;
    this.problem = problem;
    names = ScopeNames.of(problem, quantity.scope());
    String words = (quantity.key() + "|" + quantity.label()).replaceAll("[ _]", "[ _]?");
    title =
        Pattern.compile(
            "(?is)(?:" + words + ")(?:[ _]mwh?)?(?:( ?: ?|[ _])(.+?))??(?: ?[(\\[]mwh[)\\]])?");
    for (int k = 0; k < names.size(); k++) {
      Cell name = Cell.of(names.get(k), 0);
      exact.put(names.get(k), k);
      loose.put(name.key(), loose.containsKey(name.key()) ? NOWHERE : k);
    }
  }

  /**
   * Returns the index of the bus or link that a heading names, or {@link #TOTAL} or {@link
   * #NOWHERE}; empty if it is no heading of this decision.
   */
  OptionalInt place(Cell heading) {
    Matcher plain = title.matcher(heading.key());
    // A plain "on" has a figure for each unit, beside its output.
    if (!plain.matches()
        || (quantity == Quantity.ON
            && (plain.group(2) == null || !problem.quantities().contains(quantity)))) {
      return OptionalInt.empty();
    }
    if (plain.group(2) == null) {
      return OptionalInt.of(problem.width(quantity) == 0 ? NOWHERE : TOTAL);
    }
    Matcher typed = title.matcher(heading.text());
    int place =
        exact.getOrDefault(
            typed.matches() ? Objects.toString(typed.group(2), "") : "",
            loose.getOrDefault(plain.group(2), NOWHERE));
    // Without the colon it may be another heading, such as shed_price.
    return place >= 0 || plain.group(1).contains(":") ? OptionalInt.of(place) : OptionalInt.empty();
  }

  /** Takes a heading's figures by period. */
  void add(Cell heading, double[] values) throws InputException {
    int place = place(heading).orElseThrow();
    if (place == NOWHERE && names.isEmpty()) {
      return;
    }
    String noun = ScopeNames.noun(quantity.scope());
    if (place == NOWHERE) {
      throw new InputException(
          file,
          heading.line(),
          Json.quote(heading.text())
              + " names no "
              + noun
              + " of the case, which has "
              + Names.few(names)
              + ". Spell the name as the case does.");
    }
    if (values.length != problem.periods()) {
      throw new InputException(
          file,
          heading.line(),
          Json.quote(heading.text())
              + " must have 1 number(s) for each of the case's "
              + problem.periods()
              + " period(s). Give 0 where there is none.");
    }
    if (series.put(place, values) != null) {
      throw new InputException(
          file, heading.line(), Json.quote(heading.text()) + " is repeated. Keep one of them.");
    }
  }

  boolean isEmpty() {
    return series.isEmpty();
  }

  /**
   * Returns the figures by period. What is not named has 0 if that is load shed or spilt. Anything
   * else must be named, unless the case leaves it no choice.
   */
  double[][] whole() throws InputException {
    double[] total = series.get(TOTAL);
    int width = problem.width(quantity);
    if (total != null && width == 1) {
      series.putIfAbsent(0, total);
    }
    requireNamed();
    double[][] values = new double[problem.periods()][width];
    series.forEach(
        (place, figures) -> {
          for (int period = 0; place >= 0 && period < figures.length; period++) {
            values[period][place] = figures[period];
          }
        });
    if (total != null) {
      requireTotal(values, total);
    }
    return values;
  }

  private void requireNamed() throws InputException {
    List<String> missing = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      double known = unstated(k);
      if (Double.isNaN(known) && !series.containsKey(k)) {
        missing.add(names.get(k));
      } else if (known != 0) {
        series.putIfAbsent(
            k, DoubleStream.generate(() -> known).limit(problem.periods()).toArray());
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          file,
          "the schedule does not say "
              + lack(missing)
              + " in a column or a row headed "
              + Json.quote(quantity.key() + ":" + missing.get(0))
              + ", or in JSON as the list "
              + Json.quote(quantity.key())
              + " beside \"dispatch\".");
    }
  }

  /** Returns the figure that goes without saying; NaN if there is none. */
  private double unstated(int index) {
    return switch (quantity) {
      case LINK_FLOW -> fixedFlow(problem.network().orElseThrow().links().get(index));
      case CHARGE -> problem.stores().get(index).charge().maxMw() == 0 ? 0 : Double.NaN;
      case DISCHARGE -> problem.stores().get(index).discharge().maxMw() == 0 ? 0 : Double.NaN;
      case ON -> problem.units().get(index).commitment().isEmpty() ? 1 : Double.NaN;
      case ENERGY -> Double.NaN;
      default -> 0;
    };
  }

  private static double fixedFlow(Link link) {
    return link.minMw() == link.maxMw() ? link.minMw() : Double.NaN;
  }

  private String lack(List<String> missing) {
    boolean one = missing.size() == 1;
    String who = ScopeNames.noun(quantity.scope()) + (one ? " " : "s ") + Names.few(missing);
    String ending = one ? "s" : "";
    return switch (quantity) {
      case LINK_FLOW ->
          "what "
              + who
              + (one ? " carries" : " carry")
              + ", and the lines' flows depend on that. Give each link's MW";
      case ON -> "when " + who + (one ? " is" : " are") + " on, as it does for others. Give 1 or 0";
      case ENERGY ->
          "what "
              + who
              + " hold"
              + ending
              + ". Leave all stored energy out, or give each store's MWh";
      default ->
          "what "
              + who
              + " "
              + quantity.key()
              + ending
              + ". Give each store's MW, with 0 for none,";
    };
  }

  private void requireTotal(double[][] values, double[] total) throws InputException {
    for (int period = 0; period < total.length; period++) {
      double sum = Arrays.stream(values[period]).sum();
      if (Math.abs(sum - total[period]) > ROUNDING_MW) {
        String noun = ScopeNames.noun(quantity.scope());
        throw new InputException(
            file,
            Json.quote(quantity.key())
                + " is "
                + Figures.brief(total[period])
                + " "
                + quantity.unit()
                + (total.length > 1 ? " in " + problem.horizon().label(period) : "")
                + ", but the figures by "
                + noun
                + " add up to "
                + Figures.brief(sum)
                + " "
                + quantity.unit()
                + (quantity.scope() == Quantity.Scope.STORE
                    ? ""
                    : ", and the flows depend on where it is")
                + ". Give each "
                + noun
                + "'s "
                + quantity.unit()
                + " in a column or a row headed "
                + Json.quote(quantity.key() + ":" + noun.toUpperCase(Locale.ROOT))
                + ", and correct or remove the total.");
      }
    }
  }
}
