package org.merit.study.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Limit;
import org.merit.dispatch.Margins;
import org.merit.dispatch.Unit;
import org.merit.dispatch.UnitMargin;
import org.merit.study.solve.Proof;

/** The keys that {@code solve} and {@code check} share: demand, bound and prices. */
final class MarginsJson {
  private MarginsJson() {}

  static void demand(JsonGenerator json, DispatchProblem problem) throws IOException {
    json.writeFieldName("demand");
    if (problem.isProfile()) {
      json.writeArray(
          IntStream.range(0, problem.periods()).mapToDouble(problem::demandMw).toArray(),
          0,
          problem.periods());
    } else {
      json.writeNumber(problem.demandMw());
    }
  }

  static void bound(JsonGenerator json, Proof proof, Optional<Audit> audit) throws IOException {
    known(json, "lower_bound", proof.lowerBound());
    known(json, "gap", audit.map(proof::gap).orElse(OptionalDouble.empty()));
  }

  static void known(JsonGenerator json, String key, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      JsonOutput.number(json, key, value);
    }
  }

  static void prices(JsonGenerator json, DispatchProblem problem, Audit audit, Margins margins)
      throws IOException {
    known(json, "marginal_price", margins.price());
    json.writeStringField("price_basis", margins.basis().word());
    if (margins.price().isPresent()) {
      json.writeBooleanField("price_is_local", margins.isLocal());
    }
    json.writeArrayFieldStart("units");
    for (int i = 0; i < problem.size(); i++) {
      unit(json, problem.units().get(i), audit.schedule().outputMw(0, i), margins.units().get(i));
    }
    json.writeEndArray();
  }

  private static void unit(JsonGenerator json, Unit unit, double outputMw, UnitMargin margin)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", unit.name());
    json.writeNumberField("output", outputMw);
    json.writeNumberField("cost", unit.cost(outputMw));
    JsonOutput.number(json, "incremental_cost_below", OptionalDouble.of(margin.incrementalBelow()));
    JsonOutput.number(json, "incremental_cost_above", OptionalDouble.of(margin.incrementalAbove()));
    JsonOutput.number(json, "penalty_factor", OptionalDouble.of(margin.penaltyFactor()));
    if (margin.limit() != Limit.NONE) {
      json.writeStringField("limit", margin.limit().label().replace(' ', '-'));
    }
    known(json, "limit_worth", margin.limitWorth());
    json.writeEndObject();
  }
}
