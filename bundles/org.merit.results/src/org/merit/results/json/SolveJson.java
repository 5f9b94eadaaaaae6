package org.merit.results.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.merit.dispatch.Finding;
import org.merit.formats.scenario.Scenario;
import org.merit.operations.solve.RunSeries;
import org.merit.operations.solve.RunSummary;
import org.merit.operations.solve.SolveResult;
import org.merit.solver.runner.RunResult;

/**
 * The document that {@code merit solve --json} prints.
 *
 * @param warnings about the case; they come before the result's findings
 */
public record SolveJson(SolveResult solved, Scenario scenario, List<Finding> warnings)
    implements JsonOutput.Content {
  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    fields(json);
    json.writeEndObject();
  }

  /** Writes the keys into an object that is open, so that a saved result can add its own. */
  public void fields(JsonGenerator json) throws IOException {
    RunSeries series = solved.series();
    RunResult best = series.best();
    DispatchJson dispatch = new DispatchJson(json, solved.problem(), solved.dispatch());
    json.writeStringField("case", solved.problem().name());
    json.writeStringField("status", solved.status().word());
    if (solved.gapReached().isPresent()) {
      json.writeBooleanField("within_gap", true);
    }
    dispatch.totals(scenario);
    dispatch.quantities(quantity -> true);
    dispatch.boundAndPrices(solved.boundResult());
    dispatch.network();
    json.writeStringField("solver", series.task().solver().id());
    json.writeNumberField("seed", best.seed());
    JsonOutput.parameters(json, series.task().settings());
    json.writeNumberField("evaluations", best.evaluations());
    json.writeNumberField("seconds", best.seconds());
    JsonOutput.findings(
        json, Stream.concat(warnings.stream(), solved.findings().stream()).toList());
    runs(json, series.runs());
  }

  private static void runs(JsonGenerator json, List<RunSummary> runs) throws IOException {
    json.writeArrayFieldStart("runs");
    for (RunSummary run : runs) {
      json.writeStartObject();
      json.writeNumberField("seed", run.seed());
      json.writeStringField("status", run.status().word());
      JsonOutput.number(json, "cost", run.cost());
      JsonOutput.number(json, "mismatch", run.mismatchMw());
      json.writeNumberField("evaluations", run.evaluations());
      json.writeNumberField("seconds", run.seconds());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
