package org.merit.cli.internal.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merit.cli.internal.terminal.Environment;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import picocli.CommandLine.Option;

/** The options that say how to read a case file. */
public final class ReadingOptions {
  /** In the help, these come after a command's own options. */
  private static final int LAST = 1;

  @Option(
      names = "--map",
      paramLabel = "HEADER=KEY",
      order = LAST,
      description = "Read a table's column as a key, such as a=c2; the key - ignores it.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "FEATURE",
      order = LAST,
      description =
          "Also read what the usual reading leaves out: a MATPOWER file's network, ramps or commitment, or a unit table's commitment.")
  private List<String> extras = new ArrayList<>();

  private final Map<String, String> others = new LinkedHashMap<>();

  @Option(
      names = "--dc-model",
      paramLabel = "MODEL",
      order = LAST,
      description =
          "A MATPOWER file's line model: matpower (default), or series as in PowerModels.")
  void dcModel(String text) {
    others.put("dc_model", text);
  }

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = LAST,
      description = "A table's decimal mark: point or comma.")
  void decimal(String text) {
    others.put("decimal", text);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = LAST,
      description = "The encoding of text that is not Unicode (default: windows-1252).")
  void encoding(String text) {
    others.put("encoding", text);
  }

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = LAST,
      description = "A workbook's sheet of units.")
  void sheet(String text) {
    others.put("sheet", text);
  }

  @Option(
      names = "--loss",
      paramLabel = "FILE",
      order = LAST,
      description = "A table with the B matrix, for a table of units.")
  void loss(String text) {
    others.put("loss", text);
  }

  @Option(
      names = "--base-mva",
      paramLabel = "MVA",
      order = LAST,
      description = "The base of a table's loss coefficients.")
  void baseMva(String text) {
    others.put("base_mva", text);
  }

  @Option(
      names = "--fuel-prices",
      paramLabel = "FILE",
      order = LAST,
      description = "A table of fuel prices, for units given by heat rate.")
  void fuelPrices(String text) {
    others.put("fuel_prices", text);
  }

  public ReadOptions options() throws InputException {
    return optionsWithout("");
  }

  ReadOptions optionsWithout(String name) throws InputException {
    ReadOptions options = ReadOptions.NONE;
    for (String pairs : columns) {
      options = options.with("map", pairs, Environment.HERE);
    }
    for (String words : extras) {
      options = options.with("with", words, Environment.HERE);
    }
    for (Map.Entry<String, String> other : others.entrySet()) {
      if (!other.getKey().equals(name)) {
        options = options.with(other.getKey(), other.getValue(), Environment.HERE);
      }
    }
    return options;
  }
}
