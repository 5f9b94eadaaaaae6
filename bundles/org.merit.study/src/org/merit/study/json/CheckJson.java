package org.merit.study.json;

import java.util.List;
import java.util.stream.Stream;
import org.merit.dispatch.Finding;
import org.merit.study.check.Check;

/** The document that {@code merit check --json} prints. */
public final class CheckJson {
  private CheckJson() {}

  /** Returns the document, with the case's warnings before the check's findings. */
  public static String of(Check check, List<Finding> warnings) {
    return JsonOutput.text(
        json -> {
          json.writeStartObject();
          json.writeStringField("case", check.problem().name());
          if (check.isDecided()) {
            json.writeBooleanField("feasible", !check.failed());
          } else {
            json.writeNullField("feasible");
          }
          JsonOutput.demand(json, check.problem());
          JsonOutput.totals(json, check.audit());
          MarginsJson.known(json, "optimum", check.proof().optimum());
          MarginsJson.bound(json, check.proof(), check.audit());
          if (check.margins().isPresent()) {
            MarginsJson.prices(
                json, check.problem(), check.audit().orElseThrow(), check.margins().get());
          }
          JsonOutput.findings(
              json, Stream.concat(warnings.stream(), check.findings().stream()).toList());
          json.writeEndObject();
        });
  }
}
