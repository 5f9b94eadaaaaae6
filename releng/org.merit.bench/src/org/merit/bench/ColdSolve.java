package org.merit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.formats.text.JsonValue;
import org.merit.solver.runner.Gap;
import org.merit.solver.runner.Status;

/** The answer of {@code merit solve} in a new process. The bound is NaN if it gave none. */
record ColdSolve(String status, double cost, double lowerBound, double seconds, double peakMb) {
  static ColdSolve of(Object file, String... options)
      throws IOException, InterruptedException, InputException {
    List<String> arguments = new ArrayList<>(List.of("solve", file.toString(), "--json"));
    arguments.addAll(List.of(options));
    Launch launch = Launch.merit(arguments.toArray(String[]::new));
    JsonValue answer = Json.parse("the answer", launch.output());
    Optional<JsonValue> bound = answer.find("lower_bound").filter(JsonValue::isNumber);
    return new ColdSolve(
        answer.get("status").asText(),
        answer.get("cost").asNumber(),
        bound.isPresent() ? bound.get().asNumber() : Double.NaN,
        answer.get("seconds").asNumber(),
        launch.peakMb());
  }

  /** Returns a case of the public data, if that is beside the checkout. */
  static Optional<Path> publicCase(String name) {
    return Optional.of(
            Path.of(System.getProperty("merit.shared"), "public", "cases", name + ".json"))
        .filter(Files::exists);
  }

  boolean proven() {
    return status.equals(Status.OPTIMAL.word());
  }

  double gap() {
    return Gap.of(cost, lowerBound);
  }
}
