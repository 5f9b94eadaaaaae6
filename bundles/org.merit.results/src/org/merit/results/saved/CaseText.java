package org.merit.results.saved;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.text.Sha256;
import org.merit.model.cases.DispatchCase;

/** A valid case in Merit's own layout, in which equal cases have equal texts. */
public final class CaseText {
  private CaseText() {}

  public static byte[] of(DispatchCase model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new JsonCaseFormat().write(model, bytes);
    return bytes.toByteArray();
  }

  /** Returns a text that two cases share just if they have the same content. */
  public static String fingerprint(DispatchCase model) throws IOException {
    return Sha256.of(of(model));
  }

  /** Returns the fingerprint of all that a file holds, whichever part of it was solved. */
  public static String fingerprint(Cases cases, Path file) throws IOException, InputException {
    CaseReading fullest =
        new CaseReading(
            cases.formatOf(file).map(CaseFormat::extras).orElse(Set.of()),
            CaseReading.USUAL.dcModel());
    try {
      return fingerprint(cases.read(file, fullest.options()).model());
    } catch (InputException e) {
      return fingerprint(cases.read(file).model()); // A faulty network need not have been solved.
    }
  }

  static void write(JsonGenerator json, DispatchCase model) throws IOException {
    json.writeFieldName("case");
    json.writeRawValue(
        new String(of(model), StandardCharsets.UTF_8).strip().replace("\n", "\n    "));
  }

  /** Reads the case among a file's inputs. One without a name of its own gets the result's. */
  static CaseDocument read(SealedFile file) throws InputException {
    return JsonCaseFormat.embedded(
        file.root().get("case").asText() + ".json", file.root().get("inputs").get("case"));
  }
}
