package org.merit.formats.tables.internal.headers;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names and the units of measure of the columns for commitment. The first name that fits
 * counts.
 */
public enum CommitmentHeader {
  COMMITTABLE(Amount.FLAG, "commit(t?able|ment)?"),
  MUST_RUN(Amount.FLAG, "mustrun"),
  MIN_UP(Amount.HOURS, "t?min(imum)?(up|on|run)(time)?|uptime(min)?|t(up|on)(min)?|mut|ut"),
  MIN_DOWN(
      Amount.HOURS, "t?min(imum)?(down|dn|off)(time)?|downtime(min)?|t(down|dn|off)(min)?|mdt|dt"),
  INITIAL(Amount.HOURS, "ini(t|tial)?(state|status|time)?"),
  UP_BEFORE(Amount.HOURS, "uptimebefore|(time|hours)(up|on)(t0|before)|ini(t|tial)?(up|on)(time)?"),
  DOWN_BEFORE(
      Amount.HOURS,
      "downtimebefore|(time|hours)(down|off)(t0|before)|ini(t|tial)?(down|off)(time)?"),
  START_COSTS(Amount.PAIRS, "startcosts"),
  START_COST(Amount.MONEY, "(nonfuel)?start(up|ing)?costs?|coststart(up)?|startup|suc(ost)?"),
  HOT_COST(Amount.MONEY, "hot(start(up)?)?cost|start(up)?costhot|hotstart(up)?|hsc"),
  WARM_COST(Amount.MONEY, "warm(start(up)?)?cost|start(up)?costwarm"),
  COLD_COST(Amount.MONEY, "cold(start(up)?)?cost|start(up)?costcold|coldstart(up)?|csc"),
  START_HEAT(Amount.HEAT, "start(up)?(heat|fuel)(hot)?"),
  WARM_HEAT(Amount.HEAT, "start(up)?(heat|fuel)warm"),
  COLD_HEAT(Amount.HEAT, "start(up)?(heat|fuel)cold"),
  HOT_AFTER(Amount.HOURS, "hotafter|starttimehot"),
  WARM_AFTER(Amount.HOURS, "warmafter|starttimewarm"),
  COLD_AFTER(Amount.HOURS, "coldafter|starttimecold"),
  COLD_HOURS(Amount.HOURS, "cold(start(up)?)?(time|hours?|hrs?)|cs(h|hr|hour|hours|t)|tcold"),
  STOP_COST(Amount.MONEY, "(nonfuel)?(stop|shut(down)?)costs?|costshutdown|shutdown|sdc(ost)?"),
  START_MAX(Amount.POWER, "start(up)?(max|limit|ramp(limit)?)|rampstartup(limit)?"),
  STOP_MAX(Amount.POWER, "(stop|shutdown)(max|limit|ramp(limit)?)|rampshutdown(limit)?"),
  START_MAX_PU(Amount.SHARE, "startmaxpu|ramplimitstartup"),
  STOP_MAX_PU(Amount.SHARE, "stopmaxpu|ramplimitshutdown");

  private enum Amount {
    FLAG(Map.of()),
    PAIRS(Map.of()),
    HOURS(Map.of("hs?", "1", "min(s)?", "0.01666666666666666666666667", "d(ays?)?", "24")),
    MONEY(Map.of("\\$?(/(start|stop|mw))?", "1", "k\\$", "1e3")),
    HEAT(Map.of("(m?mbtu)?(/(start|mw))?", "1", "gj(/(start|mw))?", "0.947817120313317")),
    POWER(Map.of("mw", "1", "kw", "1e-3", "gw", "1e3")),
    SHARE(Map.of("pu", "1", "%", "0.01"));

    /** By a pattern for the spelling of a unit of measure. */
    private final Map<String, String> factors;

    Amount(Map<String, String> factors) {
      this.factors = factors;
    }
  }

  private final Amount amount;
  private final Pattern stems;

  CommitmentHeader(Amount amount, String stems) {
    this.amount = amount;
    this.stems =
        Pattern.compile("(?:" + stems + ")" + (amount == Amount.HOURS ? "(?:h|hrs?|hours?)?" : ""));
  }

  /** What a header means where commitment is read, if its unit of measure suits that. */
  public static Optional<ColumnKey> keyOf(Header header) {
    return Stream.of(values())
        .filter(each -> each.stems.matcher(header.stem()).matches())
        .map(each -> ColumnKey.valueOf(each.name()))
        .filter(key -> factor(key, header.measure()).isPresent())
        .findFirst();
  }

  /** Whether a cost or a heat is stated for each MW of the unit's capacity. */
  public static boolean isPerMw(UnitOfMeasure measure) {
    return measure.spelling().endsWith("/mw");
  }

  static Optional<BigDecimal> factor(ColumnKey key, UnitOfMeasure measure) {
    Amount amount = valueOf(key.name()).amount;
    if (measure.spelling().isEmpty() || amount == Amount.FLAG) {
      return Optional.of(BigDecimal.ONE);
    }
    return amount.factors.entrySet().stream()
        .filter(entry -> measure.spelling().matches(entry.getKey()))
        .findFirst()
        .map(entry -> new BigDecimal(entry.getValue()));
  }
}
