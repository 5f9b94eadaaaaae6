package org.merit.results.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Feature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Quantity;
import org.merit.dispatch.Schedule;
import org.merit.solver.Settings;

/** Writes one JSON document, indented, with lists of numbers on one line. */
public final class JsonOutput {
  /** Writes a document's content. */
  public interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  // The fast writer gives the shortest digits on every JDK; Double.toString changed in 19.
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private JsonOutput() {}

  /** Returns a document for people to read, ending in a line break. */
  public static String text(Content content) {
    return line(json -> content.write(indented(json)));
  }

  /** Writes what {@link #text} returns, without holding it all, and leaves the writer open. */
  public static void write(Writer out, Content content) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      content.write(indented(json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)));
    }
    out.append('\n').flush();
  }

  private static JsonGenerator indented(JsonGenerator json) {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return json.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** Returns a document on one line, ending in a line break. */
  public static String line(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** Writes a number, or null if there is none or it is not finite. */
  public static void number(JsonGenerator json, String key, OptionalDouble value)
      throws IOException {
    if (Double.isFinite(value.orElse(Double.NaN))) {
      json.writeNumberField(key, value.getAsDouble());
    } else {
      json.writeNullField(key);
    }
  }

  /** Writes a number if there is one, and otherwise leaves its key out. */
  static void known(JsonGenerator json, String key, OptionalDouble value) throws IOException {
    if (value.isPresent()) {
      number(json, key, value);
    }
  }

  /** Writes a parameter's value: a number as a number, anything else as text. */
  public static void value(JsonGenerator json, String key, Object value) throws IOException {
    if (value instanceof Number) {
      json.writeObjectField(key, value);
    } else {
      json.writeStringField(key, value.toString());
    }
  }

  /** Writes {@code parameters}: every value in force. */
  public static void parameters(JsonGenerator json, Settings settings) throws IOException {
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, Object> entry : settings.values().entrySet()) {
      value(json, entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  /** Writes {@code features}, as words such as {@code valve-points}. */
  public static void features(JsonGenerator json, Set<Feature> features) throws IOException {
    json.writeArrayFieldStart("features");
    for (Feature feature : new TreeSet<>(features)) {
      json.writeString(feature.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    json.writeEndArray();
  }

  /** Writes {@code findings}. */
  public static void findings(JsonGenerator json, List<Finding> findings) throws IOException {
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      json.writeStartObject();
      json.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
      json.writeStringField("code", finding.code());
      json.writeStringField("message", finding.message());
      if (finding.unit().isPresent()) {
        json.writeStringField("unit", finding.unit().get());
      }
      if (finding.amountMw().isPresent()) {
        number(json, "mw", finding.amountMw());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes {@code cost}, {@code loss} and {@code mismatch}, as null without an audit. */
  public static void totals(JsonGenerator json, Optional<Audit> audit) throws IOException {
    number(json, "cost", OptionalDouble.of(audit.map(Audit::cost).orElse(Double.NaN)));
    number(json, "loss", OptionalDouble.of(audit.map(Audit::lossMw).orElse(Double.NaN)));
    number(json, "mismatch", OptionalDouble.of(audit.map(Audit::mismatchMw).orElse(Double.NaN)));
  }

  /**
   * Writes a quantity under its key: a list in the case's order, and for a profile a list of those.
   */
  public static void quantity(
      JsonGenerator json, Quantity quantity, Optional<Audit> audit, boolean profile)
      throws IOException {
    json.writeFieldName(quantity.key());
    if (audit.isEmpty()) {
      json.writeNull();
      return;
    }
    Schedule series = audit.get().series();
    if (profile) {
      json.writeStartArray();
    }
    for (int period = 0; period < series.periods(); period++) {
      double[] values = series.values(quantity, period);
      if (quantity == Quantity.ON) {
        json.writeArray(Arrays.stream(values).mapToInt(on -> (int) on).toArray(), 0, values.length);
      } else {
        Arrays.setAll(values, k -> values[k] + 0.0); // turns a negative zero into a plain one
        json.writeArray(values, 0, values.length);
      }
    }
    if (profile) {
      json.writeEndArray();
    }
  }

  /** Writes {@code demand}: MW, and for a profile a list of those. */
  public static void demand(JsonGenerator json, DispatchProblem problem) throws IOException {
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
}
