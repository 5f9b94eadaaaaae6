package org.merit.cli.internal.options;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.cli.internal.terminal.Environment;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Finding;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.tables.GivenDemand;
import org.merit.operations.check.UnreadNetwork;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read a case, and what to change in it: its demand, its periods or its constraints. */
public final class CaseOptions {
  public static final String HELP =
      "A case file, a PyPSA or RTS-GMLC folder, or a built-in case (see 'merit cases').";
  private static final int SCREENFUL = 30;

  @Option(
      names = "--demand",
      paramLabel = "MW|FILE",
      description =
          "A demand in place of the case's, or a CSV or xlsx file with one for each period.")
  private @Nullable String demand;

  @Option(
      names = "--demand-column",
      paramLabel = "NAME",
      description = "The column of that file, by header or number; A,B for a sum, or all.")
  private String column = "";

  @Mixin private ScenarioOptions changes = new ScenarioOptions();

  @Mixin private ReadingOptions reading = new ReadingOptions();

  /** Whether the result is so long that warnings above it scroll out of sight. */
  private boolean remind;

  /** Returns the options that are given, without the demand. */
  public Scenario scenario() throws InputException {
    return changes.scenario().withReading(CaseReading.of(reading.options()));
  }

  public boolean hasDemand() {
    return demand != null;
  }

  /** Returns the files that {@link #open} reads, each under what a message calls it. */
  public Map<String, Path> inputs(String name, Cases cases) throws InputException {
    Map<String, Path> files = new LinkedHashMap<>();
    String text = demand;
    if (text != null && new GivenDemand(text).mw().isEmpty()) {
      files.put("the load file", new GivenDemand(text).file("--demand", Environment.HERE));
    }
    ReadOptions options = reading.options();
    if (options.lossTable().isPresent()) {
      files.put("the loss table", options.lossTable().get());
    }
    if (options.fuelPrices().isPresent()) {
      files.put("the table of fuel prices", options.fuelPrices().get());
    }
    if (new File(name).isDirectory()) {
      cases
          .files(Path.of(name))
          .forEach(file -> files.put("the case's " + file.getFileName(), file));
    } else if (new File(name).exists()) {
      files.put("the case", Path.of(name));
    }
    return files;
  }

  /** Opens a case with these options, and prints its warnings. */
  public LoadedCase open(String name, Environment environment) throws InputException {
    Scenario scenario = scenario();
    ReadOptions options = reading.options();
    String text = demand;
    if (!column.isEmpty() && (text == null || new GivenDemand(text).mw().isPresent())) {
      throw new InputException(
          "--demand-column", "there is no file to take it from. Give --demand FILE too.");
    }
    if (text != null) {
      GivenDemand given = new GivenDemand(text);
      ReadOptions forLoads = options;
      if (given.mw().isEmpty()
          && !GivenDemand.isTable(name, Environment.HERE, environment.cases())) {
        options = reading.optionsWithout("decimal"); // It was meant for the load file.
      }
      try {
        scenario = given.in(scenario, column, forLoads, "--demand", Environment.HERE);
      } catch (InputException e) {
        throw withThoseOfCase(e, name, options, environment);
      }
    }
    LoadedCase loaded = scenario.open(environment.cases(), name, Environment.HERE, options);
    environment.console().reportReading(loaded.warnings());
    remind =
        environment.console().isTerminal()
            && loaded.problem().size() * (long) loaded.problem().periods() > SCREENFUL;
    return loaded;
  }

  /**
   * Adds the questions about the case to those about its load file, so that all are asked at once.
   */
  private static InputException withThoseOfCase(
      InputException refusal, String name, ReadOptions options, Environment environment) {
    try {
      environment.cases().read(name, Environment.HERE, options.withDemand(0));
      return refusal;
    } catch (InputException e) {
      return new InputException(
          Stream.concat(e.problems().stream(), refusal.problems().stream()).toList());
    }
  }

  /**
   * Returns what a dispatch does to a network that the case's file holds, and that was not read.
   */
  public List<Finding> onUnreadNetwork(
      String name, LoadedCase loaded, Optional<Audit> audit, Environment environment)
      throws InputException {
    if (audit.filter(Audit::feasible).isEmpty()
        || environment.cancelled().getAsBoolean()
        || scenario().options().getOrDefault("without", "").contains("network")) {
      return List.of();
    }
    return UnreadNetwork.of(
            loaded, environment.cases(), Path.of(name), reading.optionsWithout("decimal"))
        .flatMap(network -> network.judge(loaded.problem(), audit.get()))
        .stream()
        .toList();
  }

  /** Returns the findings, with where the demand was given before those that concern it. */
  public List<Finding> located(List<Finding> findings, LoadedCase loaded) {
    String place = hasDemand() ? "--demand" : loaded.demandLocation();
    long warnings =
        loaded.warnings().stream()
            .filter(each -> each.severity() == Finding.Severity.WARNING)
            .count();
    Stream<Finding> reminder =
        remind && warnings > 0
            ? Stream.of(
                Finding.warning(
                    "reading",
                    "The case was read with "
                        + warnings
                        + " warning(s); they stand above the result."))
            : Stream.of();
    return Stream.concat(
            findings.stream()
                .map(finding -> finding.code().startsWith("demand-") ? finding.at(place) : finding),
            reminder)
        .toList();
  }
}
