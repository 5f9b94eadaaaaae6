package org.merit.study.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.solver.runner.RunResult;
import org.merit.study.solve.Appraisal;
import org.merit.study.solve.RunSummary;
import org.merit.study.solve.Solution;

/** The document that {@code merit solve --json} prints. */
public final class SolutionJson {
  private SolutionJson() {}

  /** Returns the document, with the case's warnings before the solution's findings. */
  public static String of(Appraisal appraisal, List<Finding> warnings) {
    Solution solution = appraisal.solution();
    RunResult best = solution.best();
    DispatchProblem problem = solution.task().problem();
    return JsonOutput.text(
        json -> {
          json.writeStartObject();
          json.writeStringField("case", problem.name());
          json.writeStringField("status", appraisal.status().word());
          JsonOutput.demand(json, problem);
          JsonOutput.totals(json, appraisal.audit());
          JsonOutput.dispatch(json, appraisal.audit(), problem.isProfile());
          MarginsJson.bound(json, appraisal.proof(), appraisal.audit());
          if (appraisal.margins().isPresent()) {
            MarginsJson.prices(
                json, problem, appraisal.audit().orElseThrow(), appraisal.margins().get());
          }
          if (appraisal.hours().isPresent()) {
            MarginsJson.prices(json, appraisal.hours().get());
          }
          json.writeStringField("solver", solution.task().solver().id());
          json.writeNumberField("seed", best.seed());
          JsonOutput.parameters(json, solution.task().settings());
          json.writeNumberField("evaluations", best.evaluations());
          json.writeNumberField("seconds", best.seconds());
          JsonOutput.findings(
              json, Stream.concat(warnings.stream(), appraisal.findings().stream()).toList());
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
