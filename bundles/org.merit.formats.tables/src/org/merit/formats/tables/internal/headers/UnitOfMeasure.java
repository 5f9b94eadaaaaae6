package org.merit.formats.tables.internal.headers;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.Terms;

/**
 * A unit of measure, reduced to a spelling such as {@code $/kw2h}, and its factor to Merit's own.
 */
public record UnitOfMeasure(String text, String spelling) {
  public static final UnitOfMeasure NONE = new UnitOfMeasure("", "");

  /** Currencies are not converted, so any of them is as good as a dollar. */
  private static final String CURRENCY =
      "(?<=^|^k)(?:(?:us|r|a|au|c|ca|nz|s)\\$|(?:us)?dollars?|euros?|pounds?|yuan|rupees?|rupiah|rs|rp|rmb|[€£¥₹₩]|"
          + "usd|eur|gbp|inr|idr|cny|jpy|krw|aud|cad|nzd|chf|sek|nok|dkk|pln|czk|brl|mxn|zar|try|rub|pkr|bdt|ngn|egp|myr|thb|vnd|php)(?=/|$)";

  private static final Pattern POWER = Pattern.compile("([kmg]?w)(?:/(h|min|s|period))?");
  private static final Pattern RATE =
      Pattern.compile(
          "(k\\$|\\$|ct|mmbtu|mbtu|btu|gj|kj|rad|1|)(?:/h)?(?:/h?([kmg]?w)h?([23])?/?h?)?");
  private static final Map<String, String> FACTORS =
      Map.of(
          "w",
          "1e-6",
          "kw",
          "1e-3",
          "gw",
          "1e3",
          "min",
          "60",
          "s",
          "3600",
          "k$",
          "1e3",
          "ct",
          "1e-2",
          "btu",
          "1e-6",
          "gj",
          "0.947817120313317",
          "kj",
          "0.947817120313317e-6");

  private static final Map<String, String> SHARES = Map.of("pu", "1", "%", "0.01");
  private static final Map<String, String> ANGLES =
      Map.of(
          "°",
          "1",
          "deg",
          "1",
          "degree",
          "1",
          "degrees",
          "1",
          "rad",
          "57.29577951308232",
          "radians",
          "57.29577951308232");

  public static UnitOfMeasure of(String text) {
    String spelling =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("(^|[ _])per[ _]", "/")
            .replaceAll("[\\s_()\\[\\]^*·.:-]", "")
            .replaceAll("hour|hr", "h")
            .replace("minute", "min")
            .replace("megawatt", "mw")
            .replace("kilowatt", "kw")
            .replaceFirst(CURRENCY, "\\$")
            .replaceAll("¢|cents?|paise", "ct");
    return new UnitOfMeasure(text.strip(), spelling);
  }

  public boolean isKnown() {
    return !spelling.isEmpty()
        && !spelling.equals("1")
        && (POWER.matcher(spelling).matches()
            || RATE.matcher(spelling).matches()
            || spelling.matches("\\$?/(m?mbtu|gj)|pu|%"));
  }

  public boolean isHeat() {
    return spelling.matches("(m{0,2}btu|gj|kj).*");
  }

  public boolean isMoney() {
    return spelling.matches("(k?\\$|ct).*");
  }

  /** The coefficient that has this unit, such as c2 for $/MW²h. */
  public Optional<ColumnKey> coefficient() {
    Matcher rate = RATE.matcher(spelling);
    return isKnown() && rate.matches()
        ? Optional.of(ColumnKey.COEFFICIENTS.get(order(rate)))
        : Optional.empty();
  }

  /** What to multiply a value by; empty if this is no unit for the key. */
  public Optional<BigDecimal> factorFor(ColumnKey key) {
    if (key.isOfCommitment()) {
      return CommitmentHeader.factor(key, this);
    }
    if (spelling.isEmpty() || !key.isNumber() && key != ColumnKey.ZONES) {
      return Optional.of(BigDecimal.ONE);
    }
    return key.isOptionalColumn() ? factorFor(key.attribute()) : factorByKey(key);
  }

  /** The same for a feature of the model, by the unit that the model gives it. */
  public Optional<BigDecimal> factorFor(EStructuralFeature feature) {
    String own = Terms.unit(feature);
    if (spelling.isEmpty() || spelling.replaceFirst("s$", "").equals(of(own).spelling)) {
      return Optional.of(BigDecimal.ONE);
    }
    return switch (own) {
      case "MW" -> factorByKey(ColumnKey.PMAX);
      case "$/MWh" -> isHeat() ? Optional.empty() : factorByKey(ColumnKey.C1);
      case "MWh" -> lookUp(Map.of("kwh", "1e-3", "gwh", "1e3"), spelling);
      case "degrees" -> lookUp(ANGLES, spelling);
      case "p.u." -> lookUp(SHARES, spelling);
      default -> Optional.empty();
    };
  }

  private Optional<BigDecimal> factorByKey(ColumnKey key) {
    return switch (key) {
      case PMIN, PMAX, P0, ZONES, DEMAND, LOSS_MW ->
          spelling.contains("/") ? Optional.empty() : power();
      case RAMP, RAMP_UP, RAMP_DOWN -> power();
      case C0, E -> rate(0);
      case C1, F, VOM, HEAT_RATE -> rate(1);
      case C2 -> rate(2);
      case C3 -> rate(3);
      case FUEL_PRICE ->
          lookUp(
              Map.of("/mmbtu", "1", "/mbtu", "1", "/gj", "1.05505585262"),
              spelling.replace("$", ""));
      default ->
          lookUp(
              key.word().startsWith("ramp")
                  ? Map.of("pu", "1", "%", "0.01", "%/h", "0.01", "%/min", "0.6")
                  : SHARES,
              spelling);
    };
  }

  private Optional<BigDecimal> power() {
    Matcher power = POWER.matcher(spelling);
    return power.matches()
        ? Optional.of(factor(power, 1).multiply(factor(power, 2)))
        : Optional.empty();
  }

  private Optional<BigDecimal> rate(int order) {
    Matcher rate = RATE.matcher(spelling);
    return rate.matches() && order(rate) == order
        ? Optional.of(factor(rate, 1).divide(factor(rate, 2).pow(order)))
        : Optional.empty();
  }

  private static int order(Matcher rate) {
    return rate.group(2) == null ? 0 : Integer.parseInt(Objects.toString(rate.group(3), "1"));
  }

  private static BigDecimal factor(Matcher match, int group) {
    return lookUp(FACTORS, Objects.toString(match.group(group), "")).orElse(BigDecimal.ONE);
  }

  private static Optional<BigDecimal> lookUp(Map<String, String> factors, String name) {
    return Optional.ofNullable(factors.get(name)).map(BigDecimal::new);
  }
}
