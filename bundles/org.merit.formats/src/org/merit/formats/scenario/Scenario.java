package org.merit.formats.scenario;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Spelling;
import org.merit.formats.CaseDocument;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;

/**
 * A user's what-if options, and the case that they give. Immutable; start from {@link #NONE}.
 *
 * <pre>{@code
 * LoadedCase loaded =
 *     Scenario.NONE.with("periods", "25-48").with("reserve", "10%").open(cases, name, folder, options);
 * }</pre>
 */
public final class Scenario {
  public static final Scenario NONE =
      new Scenario(Map.of(), OptionalDouble.empty(), Optional.empty(), CaseReading.USUAL);

  /** The options that {@link #with} takes, as study files name them. See {@link #flag}. */
  public static final List<String> NAMES =
      List.of("period", "periods", "without", "reserve", "shed_price", "outages");

  /** The words that {@code without} takes. */
  public static final List<String> FEATURES = Omission.WORDS;

  private final Map<String, String> texts;
  private final OptionalDouble demandMw;
  private final Optional<LoadProfile> profile;
  private final CaseReading reading;

  private Scenario(
      Map<String, String> texts,
      OptionalDouble demandMw,
      Optional<LoadProfile> profile,
      CaseReading reading) {
    this.reading = reading;
    this.texts = texts;
    this.demandMw = demandMw;
    this.profile = profile;
  }

  /** What the command line calls an option, such as {@code --shed-price}. */
  public static String flag(String name) {
    return "--" + name.replace('_', '-');
  }

  /**
   * Sets one demand in place of the case's, which makes it a single period, unless the loads of its
   * buses are lists.
   */
  public Scenario withDemand(double mw) {
    return new Scenario(texts, OptionalDouble.of(mw), Optional.empty(), reading);
  }

  /** Sets a load file's profile in place of the case's demand. */
  public Scenario withProfile(LoadProfile loads) {
    return new Scenario(texts, OptionalDouble.empty(), Optional.of(loads), reading);
  }

  /** Notes how the case's file is read, so that a result can say so. It changes no case. */
  public Scenario withReading(CaseReading used) {
    return new Scenario(texts, demandMw, profile, used);
  }

  public CaseReading reading() {
    return reading;
  }

  /**
   * Sets one of the {@link #NAMES} as users write it, in place of any earlier value.
   *
   * @throws InputException if the text is not understood; its place is the option's flag
   */
  public Scenario with(String name, String text) throws InputException {
    String tidy =
        switch (name) {
          case "period" -> Figures.exact(minutes(text));
          case "periods" -> PeriodRange.parse(text).toString();
          case "without" ->
              Omission.parse(text).stream().map(Omission::word).collect(Collectors.joining(","));
          case "reserve" -> ReserveRule.parse(text).toString();
          case "shed_price" -> Figures.exact(shedPrice(text));
          case "outages" -> NetworkChoice.outages(text);
          default ->
              throw new InputException(
                  flag(name), "there is no such option." + Spelling.suggestion(name, NAMES));
        };
    Map<String, String> all = new TreeMap<>(Comparator.comparingInt(NAMES::indexOf));
    all.putAll(texts);
    all.put(name, tidy);
    refuseBoth(all, "reserve", Omission.RESERVE);
    refuseBoth(all, "outages", Omission.OUTAGES);
    refuseBoth(all, "outages", Omission.NETWORK);
    return new Scenario(
        Collections.unmodifiableMap(new LinkedHashMap<>(all)), demandMw, profile, reading);
  }

  private static void refuseBoth(Map<String, String> all, String name, Omission omission)
      throws InputException {
    if (all.containsKey(name) && all.getOrDefault("without", "").contains(omission.word())) {
      throw new InputException(
          flag(name), "it contradicts --without " + omission.word() + ". Leave one of them out.");
    }
  }

  /** The options that are set, by name, in texts that {@link #with} reads back. Not the demand. */
  public Map<String, String> options() {
    return texts;
  }

  /** The options and the reading as arguments of a command: each flag, then its text. */
  public List<String> arguments() {
    return Stream.concat(texts.entrySet().stream(), reading.texts().entrySet().stream())
        .flatMap(each -> Stream.of(flag(each.getKey()), each.getValue()))
        .toList();
  }

  /** The length of a period, if {@code period} is set. */
  public OptionalDouble periodMinutes() {
    return texts.containsKey("period")
        ? OptionalDouble.of(Double.parseDouble(texts.get("period")))
        : OptionalDouble.empty();
  }

  /** Whether a demand or a profile is set. */
  public boolean hasDemand() {
    return demandMw.isPresent() || profile.isPresent();
  }

  /** Whether it leaves a case as it is. */
  public boolean isEmpty() {
    return texts.isEmpty() && !hasDemand();
  }

  /** Opens a file or a built-in case as {@link Cases#open} does, and applies the options. */
  public LoadedCase open(Cases cases, String name, Path folder, ReadOptions options)
      throws InputException {
    return load(cases.read(name, folder, forReader(options)));
  }

  /** Reads a file and applies the options, without requiring the result to be valid. */
  public CaseDocument read(Cases cases, Path file, ReadOptions options) throws InputException {
    return applyTo(cases.read(file, forReader(options)));
  }

  /**
   * Applies the options to a copy of a case, and validates the result. What they imply, such as
   * that p0 is dropped, is among its warnings.
   */
  public LoadedCase load(CaseDocument document) throws InputException {
    LoadedCase loaded = applyTo(document).load();
    if (option("periods", PeriodRange::parse).filter(range -> range.first() > 1).isEmpty()) {
      return loaded;
    }
    // Validation would ask for the p0 that was just dropped.
    List<Finding> warnings =
        loaded.warnings().stream().filter(each -> !each.code().equals("ramp")).toList();
    return new LoadedCase(
        loaded.model(), loaded.problem(), loaded.source(), warnings, loaded.demandLocation());
  }

  /** With a stand-in, a reader neither looks for the file's own demand nor misses it. */
  private ReadOptions forReader(ReadOptions options) {
    return hasDemand() ? options.withDemand(0) : options;
  }

  private CaseDocument applyTo(CaseDocument document) throws InputException {
    if (isEmpty()) {
      return document;
    }
    CaseCopy copy = new CaseCopy(document);
    Optional<PeriodRange> range = option("periods", PeriodRange::parse);
    NetworkChoice network = new NetworkChoice(copy);
    boolean spread = demandMw.isPresent() && network.spreadDemand(demandMw.getAsDouble(), range);
    List<Omission> omissions = option("without", Omission::parse).orElse(List.of());
    double shuntMw = omissions.contains(Omission.NETWORK) ? network.keepLoad() : 0;
    omissions.forEach(omission -> omission.applyTo(copy));
    if (texts.containsKey("outages")) {
      network.markOutages();
    }
    option("shed_price", Scenario::shedPrice).ifPresent(copy.model()::setShedPrice);
    Optional<ReserveRule> reserve = option("reserve", ReserveRule::parse);
    if (reserve.isPresent()) {
      copy.model().setReserve(null); // A list that is replaced need not fit the demand.
    }
    PeriodChoice periods = new PeriodChoice(copy, range, option("period", Scenario::minutes));
    if (profile.isPresent()) {
      periods.useProfile(profile.get());
    } else if (demandMw.isPresent() && !spread) {
      periods.useDemand(demandMw.getAsDouble());
    } else {
      periods.useOwnDemand();
    }
    reserve.ifPresent(rule -> rule.applyTo(copy.model()));
    network.addToDemand(shuntMw);
    return copy.document();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario that
        && texts.equals(that.texts)
        && demandMw.equals(that.demandMw)
        && profile.equals(that.profile)
        && reading.equals(that.reading);
  }

  @Override
  public int hashCode() {
    return Objects.hash(texts, demandMw, profile, reading);
  }

  @Override
  public String toString() {
    return String.join(" ", arguments());
  }

  private interface Parser<T> {
    T parse(String text) throws InputException;
  }

  private <T> Optional<T> option(String name, Parser<T> parser) throws InputException {
    return texts.containsKey(name)
        ? Optional.of(parser.parse(texts.getOrDefault(name, "")))
        : Optional.empty();
  }

  private static double minutes(String text) throws InputException {
    return new OptionText("--period", text, "the minutes of one period, such as 30").positive(text);
  }

  private static double shedPrice(String text) throws InputException {
    return new OptionText("--shed-price", text, "the cost of a MWh not served, such as 10000")
        .notNegative(text);
  }
}
