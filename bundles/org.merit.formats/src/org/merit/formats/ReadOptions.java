package org.merit.formats;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.merit.dispatch.Spelling;
import org.merit.model.cases.DispatchCase;

/**
 * What a user says about a file that the file does not say itself. Immutable; start from {@link
 * #NONE}.
 */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions();

  /** The names of the options that {@link #with} takes. On the command line they have hyphens. */
  public static final List<String> NAMES =
      List.of(
          "map",
          "decimal",
          "encoding",
          "sheet",
          "loss",
          "base_mva",
          "fuel_prices",
          "with",
          "dc_model");

  /** The mark between a number's whole part and its fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /**
   * Something that a format reads only on request, because its first release left it out.
   *
   * @since 1.1
   */
  public enum Extra {
    RAMPS,
    NETWORK,
    COMMITMENT;

    /** Returns the name that users write. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * How a branch's resistance, reactance and transformer become a line of the DC network.
   *
   * @since 1.1
   */
  public enum DcModel {
    /** A susceptance of 1/(x tap), with phase shifts. */
    MATPOWER,
    /** A susceptance of x/(r² + x²), without taps or shifts, as in PowerModels. */
    SERIES;

    /** Returns the name that users write. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private List<Double> demandMw = List.of();
  private boolean profile;
  private Map<String, String> columns = Map.of();
  private Optional<Decimal> decimal = Optional.empty();
  private Optional<Charset> encoding = Optional.empty();
  private Optional<String> sheet = Optional.empty();
  private Optional<Path> lossTable = Optional.empty();
  private OptionalDouble baseMva = OptionalDouble.empty();
  private Optional<Path> fuelPrices = Optional.empty();
  private Set<Extra> extras = Set.of();
  private Optional<DcModel> dcModel = Optional.empty();

  private ReadOptions() {}

  private ReadOptions changed(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.demandMw = demandMw;
    copy.profile = profile;
    copy.columns = columns;
    copy.decimal = decimal;
    copy.encoding = encoding;
    copy.sheet = sheet;
    copy.lossTable = lossTable;
    copy.baseMva = baseMva;
    copy.fuelPrices = fuelPrices;
    copy.extras = extras;
    copy.dcModel = dcModel;
    change.accept(copy);
    return copy;
  }

  /** Sets a demand in place of the file's. */
  public ReadOptions withDemand(double mw) {
    return changed(
        copy -> {
          copy.demandMw = List.of(mw);
          copy.profile = false;
        });
  }

  /** Sets a demand for each of the case's periods, hours as a rule, in place of the file's. */
  public ReadOptions withProfile(double... hourlyMw) {
    return changed(
        copy -> {
          copy.demandMw = Arrays.stream(hourlyMw).boxed().toList();
          copy.profile = true;
        });
  }

  /** Reads a column as a key; the key "-" ignores it. */
  public ReadOptions withColumn(String header, String key) {
    Map<String, String> more = new LinkedHashMap<>(columns);
    more.put(header, key);
    return changed(copy -> copy.columns = Collections.unmodifiableMap(more));
  }

  public ReadOptions withDecimal(Decimal mark) {
    return changed(copy -> copy.decimal = Optional.of(mark));
  }

  public ReadOptions withEncoding(Charset charset) {
    return changed(copy -> copy.encoding = Optional.of(charset));
  }

  public ReadOptions withSheet(String name) {
    return changed(copy -> copy.sheet = Optional.of(name));
  }

  public ReadOptions withLossTable(Path file) {
    return changed(copy -> copy.lossTable = Optional.of(file));
  }

  public ReadOptions withBaseMva(double mva) {
    return changed(copy -> copy.baseMva = OptionalDouble.of(mva));
  }

  public ReadOptions withFuelPrices(Path file) {
    return changed(copy -> copy.fuelPrices = Optional.of(file));
  }

  /**
   * Asks for something that is otherwise left out.
   *
   * @since 1.1
   */
  public ReadOptions withExtra(Extra extra) {
    Set<Extra> more = EnumSet.of(extra);
    more.addAll(extras);
    return changed(copy -> copy.extras = Collections.unmodifiableSet(more));
  }

  /**
   * Chooses the line model.
   *
   * @since 1.1
   */
  public ReadOptions withDcModel(DcModel model) {
    return changed(copy -> copy.dcModel = Optional.of(model));
  }

  /** Sets one of the {@link #NAMES} as users write it. Paths start at the folder. */
  public ReadOptions with(String name, String text, Path folder) throws InputException {
    String option = "--" + name.replace('_', '-');
    try {
      return switch (name) {
        case "map" -> withColumns(text);
        case "decimal" -> withDecimal(Decimal.valueOf(text.strip().toUpperCase(Locale.ROOT)));
        case "encoding" -> withEncoding(Charset.forName(text.strip()));
        case "sheet" -> withSheet(text);
        case "loss" -> withLossTable(folder.resolve(text));
        case "base_mva" -> withBaseMva(new BigDecimal(text.strip()).doubleValue());
        case "fuel_prices" -> withFuelPrices(folder.resolve(text));
        case "with" -> withExtras(text);
        case "dc_model" -> withDcModel(DcModel.valueOf(text.strip().toUpperCase(Locale.ROOT)));
        default ->
            throw new InputException(
                option, "there is no such option." + Spelling.suggestion(name, NAMES));
      };
    } catch (IllegalArgumentException e) {
      Map<String, String> wanted =
          Map.of(
              "map",
              "HEADER=KEY, such as a=c2",
              "decimal",
              "point or comma",
              "encoding",
              "an encoding, such as windows-1251",
              "base_mva",
              "a number, such as 100",
              "dc_model",
              "matpower or series");
      throw new InputException(
          option,
          "'" + text + "' is not understood. Give " + wanted.getOrDefault(name, "a file") + ".");
    }
  }

  private ReadOptions withExtras(String text) throws InputException {
    List<String> words = Stream.of(Extra.values()).map(Extra::word).toList();
    ReadOptions options = this;
    for (String word : text.strip().toLowerCase(Locale.ROOT).split("\\s*,\\s*|\\s+", -1)) {
      if (!words.contains(word)) {
        throw new InputException(
            "--with",
            whyNot(word, words)
                + " Give any of "
                + String.join(", ", words)
                + ", or leave the option out.");
      }
      options = options.withExtra(Extra.values()[words.indexOf(word)]);
    }
    return options;
  }

  private static String whyNot(String word, List<String> words) {
    return word.isEmpty()
        ? "a name is missing."
        : "there is no feature '" + word + "'." + Spelling.suggestion(word, words);
  }

  /** A header may hold commas and equals signs, but a key has neither. */
  private ReadOptions withColumns(String text) {
    Matcher pair = Pattern.compile("\\G(.+?)=\\s*([\\w-]+)\\s*(,|$)").matcher(text);
    ReadOptions options = this;
    int end = -1;
    while (pair.find()) {
      options = options.withColumn(pair.group(1).strip(), pair.group(2));
      end = pair.end();
    }
    if (end != text.length()) {
      throw new IllegalArgumentException(text);
    }
    return options;
  }

  /** Returns the keys that columns are read as, by header, in the order given. */
  public Map<String, String> columns() {
    return columns;
  }

  public Optional<Decimal> decimal() {
    return decimal;
  }

  public Optional<Charset> encoding() {
    return encoding;
  }

  /** Returns the sheet of a workbook that holds the units. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** Returns a table with the B matrix. */
  public Optional<Path> lossTable() {
    return lossTable;
  }

  /** Returns the base of the loss coefficients. */
  public OptionalDouble baseMva() {
    return baseMva;
  }

  /** Returns a table of prices by fuel, for units that are given by their heat rates. */
  public Optional<Path> fuelPrices() {
    return fuelPrices;
  }

  /**
   * Returns what is asked for beyond the usual reading.
   *
   * @since 1.1
   */
  public Set<Extra> extras() {
    return extras;
  }

  /**
   * Returns the line model, if one was chosen.
   *
   * @since 1.1
   */
  public Optional<DcModel> dcModel() {
    return dcModel;
  }

  /** Tells whether a demand or a profile is set; {@link Cases} puts it in place after reading. */
  public boolean hasDemand() {
    return !demandMw.isEmpty();
  }

  /** Tells whether any option is set that only a table can use. */
  boolean concernsTables() {
    return !columns.isEmpty()
        || baseMva.isPresent()
        || Stream.of(decimal, sheet, lossTable, fuelPrices).anyMatch(Optional::isPresent);
  }

  void applyDemand(DispatchCase model) {
    if (hasDemand()) {
      model.unsetProfile();
      model.unsetDemand();
      if (profile) {
        model.getProfile().addAll(demandMw);
      } else {
        model.setDemand(demandMw.get(0));
      }
    }
  }
}
