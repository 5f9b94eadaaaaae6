package org.merit.results.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Price;
import org.merit.dispatch.Quantity;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.scenario.Scenario;
import org.merit.operations.solve.AuditedDispatch;
import org.merit.operations.solve.BoundResult;
import org.merit.results.PriceColumns;
import org.merit.results.ResultTables;
import org.merit.results.UnitColumns;
import org.merit.results.table.Column;

/** The keys that {@code solve} and {@code check} share. */
record DispatchJson(
    JsonGenerator json, DispatchProblem problem, Optional<AuditedDispatch> dispatch) {
  /** A unit's other keys are null where they are unknown; these are left out. */
  private static final Set<String> ONLY_IF_KNOWN =
      Set.of("limit", "limit_worth", "kind", "curtailed");

  private static final Set<String> TOTALS = Set.of("starts", "curtailed");

  /** Writes what was asked, and the cost, loss and mismatch. */
  void totals(Scenario scenario) throws IOException {
    texts("options", scenario.options());
    texts(CaseReading.KEY, scenario.reading().texts());
    JsonOutput.demand(json, problem);
    if (problem.horizon().hours() != 1) {
      json.writeNumberField("period_minutes", problem.horizon().minutes());
    }
    if (UnitColumns.hasKinds(problem)) {
      field(UnitColumns.kind(problem), problem.size(), true);
    }
    JsonOutput.totals(json, audit());
    List<Column> parts =
        dispatch.map(each -> new ResultTables(each).costParts().columns()).orElse(List.of());
    if (!parts.isEmpty()) {
      json.writeObjectFieldStart("cost_parts");
      for (Column part : parts) {
        field(part, 1, false);
      }
      json.writeEndObject();
    }
  }

  private void texts(String key, Map<String, String> texts) throws IOException {
    if (!texts.isEmpty()) {
      json.writeObjectFieldStart(key);
      for (Map.Entry<String, String> text : texts.entrySet()) {
        json.writeStringField(text.getKey(), text.getValue());
      }
      json.writeEndObject();
    }
  }

  void quantities(Predicate<Quantity> wanted) throws IOException {
    for (Quantity quantity : problem.quantities()) {
      if (wanted.test(quantity)) {
        JsonOutput.quantity(json, quantity, audit(), problem.isProfile());
      }
    }
  }

  void boundAndPrices(BoundResult bound) throws IOException {
    JsonOutput.known(json, "lower_bound", bound.lowerBound());
    JsonOutput.known(json, "gap", audit().map(bound::gap).orElse(OptionalDouble.empty()));
    if (dispatch.isPresent() && dispatch.get().audit().feasible()) {
      prices(dispatch.get());
      ResultTables tables = new ResultTables(dispatch.get());
      if (dispatch.get().margins().isPresent() || AuditedDispatch.isScheduled(problem)) {
        new TableJson(json).objects("units", tables.units(), ONLY_IF_KNOWN::contains);
      }
      if (!problem.stores().isEmpty()) {
        new TableJson(json).objects("stores", tables.stores(), key -> false);
      }
      for (Column total :
          tables.summary().keeping(column -> TOTALS.contains(column.key())).columns()) {
        field(total, 1, false);
      }
    }
  }

  private void prices(AuditedDispatch priced) throws IOException {
    PriceColumns columns = new PriceColumns(priced);
    int periods = problem.periods();
    for (Price price : problem.prices()) {
      Column values = columns.of(price);
      boolean any =
          IntStream.range(0, periods).anyMatch(period -> Double.isFinite(values.number(period)));
      field(values, periods, problem.isProfile() && any);
      field(columns.basis(price), periods, periods > 1);
    }
    if (priced.prices().any()) {
      json.writeBooleanField("price_is_local", priced.prices().localReason().isPresent());
      field(columns.source(), 1, false);
    }
    if (!columns.reason().isEmpty()) {
      json.writeStringField("price_reason", columns.reason());
    }
  }

  /** Writes the prices by bus and the tables of a network, if the problem has one. */
  void network() throws IOException {
    if (problem.network().isEmpty()) {
      return;
    }
    if (dispatch.isPresent()) {
      new NetworkJson(json, dispatch.get()).write();
    } else {
      NetworkJson.unknown(json);
    }
    if (audit().filter(Audit::feasible).isEmpty()) {
      json.writeStringField("price_reason", "Only a feasible dispatch has prices.");
    }
  }

  private void field(Column column, int rows, boolean asList) throws IOException {
    new TableJson(json).field(column, rows, asList);
  }

  private Optional<Audit> audit() {
    return dispatch.map(AuditedDispatch::audit);
  }
}
