package org.merit.study.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.merit.dispatch.DispatchProblem;
import org.merit.solver.runner.RunResult;
import org.merit.study.solve.RunSummary;
import org.merit.study.solve.Solution;

/** The document that {@code merit solve --json} prints. */
public final class SolutionJson {
  private SolutionJson() {}

  public static String of(Solution solution) {
    RunResult best = solution.best();
    DispatchProblem problem = solution.task().problem();
    return JsonOutput.text(
        json -> {
          json.writeStartObject();
          json.writeStringField("case", problem.name());
          json.writeStringField("status", best.status().word());
          JsonOutput.totals(json, best.audit());
          JsonOutput.dispatch(json, best.audit(), problem.isProfile());
          if (best.lowerBound().isPresent()) {
            JsonOutput.number(json, "lower_bound", best.lowerBound());
          }
          json.writeStringField("solver", solution.task().solver().id());
          json.writeNumberField("seed", best.seed());
          JsonOutput.parameters(json, solution.task().settings());
          json.writeNumberField("evaluations", best.evaluations());
          json.writeNumberField("seconds", best.seconds());
          JsonOutput.findings(json, solution.findings());
          runs(json, solution.runs());
          json.writeEndObject();
        });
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
