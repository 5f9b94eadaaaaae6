package org.merit.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.formats.InputException;
import org.merit.formats.scenario.Scenario;
import picocli.CommandLine.Option;

/** The what-if options, which change a case as it is read. */
public final class ScenarioOptions {
  @Option(
      names = "--periods",
      paramLabel = "FIRST-LAST",
      description = "Part of a profile, counted from 1.")
  private @Nullable String periods;

  @Option(
      names = "--period",
      paramLabel = "MINUTES",
      description = "The length of a profile's periods, where a load file does not show it.")
  private @Nullable String minutes;

  @Option(
      names = "--without",
      paramLabel = "FEATURE,...",
      description =
          "Leave out a feature of the case, such as network, outages, commitment, storage, ramps, zones, losses or reserve.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = "--reserve",
      paramLabel = "MW|N%%",
      description = "A spinning reserve in place of the case's: MW, or a share of the demand.")
  private @Nullable String reserve;

  @Option(
      names = "--shed-price",
      paramLabel = "N",
      description = "Let load be shed, at this cost in $/MWh.")
  private @Nullable String shedPrice;

  @Option(
      names = "--outages",
      paramLabel = "all",
      description = "Keep the dispatch safe against the loss of any one line.")
  private @Nullable String outages;

  /** Returns the options that are given, without a demand. */
  public Scenario scenario() throws InputException {
    Scenario scenario = with(Scenario.NONE, "periods", periods);
    scenario = with(scenario, "period", minutes);
    scenario = with(scenario, "without", without.isEmpty() ? null : String.join(",", without));
    scenario = with(scenario, "reserve", reserve);
    scenario = with(scenario, "outages", outages);
    return with(scenario, "shed_price", shedPrice);
  }

  private static Scenario with(Scenario scenario, String name, @Nullable String text)
      throws InputException {
    return text == null ? scenario : scenario.with(name, text);
  }
}
