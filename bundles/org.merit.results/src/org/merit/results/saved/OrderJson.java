package org.merit.results.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.merit.dispatch.DispatchProblem;
import org.merit.formats.InputException;
import org.merit.formats.text.JsonValue;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.SolveArguments;
import org.merit.results.json.JsonOutput;
import org.merit.solver.Attachment;
import org.merit.solver.Parameter;
import org.merit.solver.runner.Budget;
import org.merit.solver.runner.SolverRegistry;

/** The {@code inputs} of a saved solve, apart from its case: what was asked, and the files read. */
final class OrderJson {
  private OrderJson() {}

  static void write(JsonGenerator json, SolveArguments order, Map<String, Attachment> files)
      throws IOException {
    Members.writeTexts(json, "set", order.parameters());
    json.writeNumberField("first_seed", order.seed());
    json.writeNumberField("run_count", order.runs());
    if (order.budget().evaluations().isPresent()) {
      json.writeNumberField("evaluations", order.budget().evaluations().getAsLong());
    }
    JsonOutput.number(json, "time_limit", order.budget().seconds());
    JsonOutput.number(json, "demand", order.demandMw());
    if (order.profile().isPresent()) {
      json.writeStringField("load_file", order.profile().get().toString());
      json.writeStringField("demand_column", order.columns());
    }
    json.writeObjectFieldStart("files");
    for (Map.Entry<String, Attachment> file : files.entrySet()) {
      byte[] content = file.getValue().content();
      String text = new String(content, StandardCharsets.UTF_8);
      boolean isText = Arrays.equals(content, text.getBytes(StandardCharsets.UTF_8));
      Members.writeTexts(
          json,
          file.getKey(),
          isText
              ? Map.of("text", text)
              : Map.of("base64", Base64.getEncoder().encodeToString(content)));
    }
    json.writeEndObject();
  }

  static SolveArguments read(JsonValue root, DispatchProblem problem, SolverRegistry installed)
      throws InputException {
    if (root.find("inputs").isEmpty()) {
      return inferred(root, problem, installed);
    }
    JsonValue inputs = root.get("inputs");
    OptionalLong evaluations =
        inputs.find("evaluations").isPresent()
            ? OptionalLong.of(inputs.get("evaluations").asLong())
            : OptionalLong.empty();
    return new SolveArguments(
        RecordedSolver.read(root, files(root), installed),
        Members.texts(inputs.get("set")),
        inputs.get("first_seed").asLong(),
        inputs.get("run_count").asInt(),
        new Budget(evaluations, Members.number(inputs, "time_limit")),
        Members.number(inputs, "demand"),
        Optional.of(Members.text(inputs, "load_file"))
            .filter(name -> !name.isEmpty())
            .map(Path::of),
        Members.text(inputs, "demand_column"),
        Members.options(root));
  }

  /** What {@code --json} prints has every parameter and every run, but not the budget. */
  private static SolveArguments inferred(
      JsonValue root, DispatchProblem problem, SolverRegistry installed) throws InputException {
    RecordedSolver solver = RecordedSolver.read(root, Map.of(), installed);
    Map<String, String> set = new LinkedHashMap<>();
    solver.parameters().forEach(each -> set.put(each.key(), Parameter.text(each.defaultValue())));
    // With commitment the defaults depend on the case, so a gap of 1e-7 must have been asked for.
    installed.all().stream()
        .filter(each -> each.id().equals(solver.id()) && !AuditedDispatch.isScheduled(problem))
        .flatMap(each -> each.parameters().stream())
        .forEach(each -> set.remove(each.key(), Parameter.text(each.defaultValue())));
    List<JsonValue> runs = root.get("runs").asList();
    return new SolveArguments(
        solver,
        set,
        (runs.isEmpty() ? root : runs.get(0)).get("seed").asLong(),
        Math.max(1, runs.size()),
        Budget.UNLIMITED,
        OptionalDouble.empty(),
        Optional.empty(),
        "",
        Members.options(root));
  }

  private static Map<String, Attachment> files(JsonValue root) throws InputException {
    Map<String, Attachment> files = new HashMap<>();
    for (Map.Entry<String, JsonValue> file :
        root.get("inputs").get("files").asObject().entrySet()) {
      JsonValue kept = file.getValue();
      byte[] content =
          kept.find("base64").isPresent()
              ? Base64.getDecoder().decode(kept.get("base64").asText())
              : kept.get("text").asText().getBytes(StandardCharsets.UTF_8);
      files.put(
          file.getKey(),
          Attachment.of(root.get("parameters").get(file.getKey()).asText(), content));
    }
    return files;
  }
}
