package org.merit.formats.pglib;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.systems.SystemFormat;
import org.merit.formats.text.FileText;
import org.merit.formats.text.Json;
import org.merit.formats.text.TextFiles;
import org.osgi.service.component.annotations.Component;

/**
 * The unit commitment cases of pglib-uc. They are JSON, and are told from Merit's by their keys.
 */
@Component(service = CaseFormat.class)
public final class PglibFormat implements SystemFormat {
  private static final int BLOCK_BYTES = 1 << 15;

  /** A year of demands and reserves may stand before the first key that tells. */
  private static final int MOST_BYTES = 1 << 20;

  private static final Pattern TELLING_KEY =
      Pattern.compile(
          "\"(?:((?:thermal|renewable)_generators)|units|network|status|solvers)\"\\s*:");

  @Override
  public String name() {
    return "pglib-uc";
  }

  @Override
  public boolean recognises(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String head = block(in, BLOCK_BYTES);
      if (!Pattern.compile("[\\xBB\\xBF\\xEF\\xFE\\xFF\\s]*+\\{").matcher(head).lookingAt()) {
        return false;
      }
      Matcher key =
          TELLING_KEY.matcher(
              TELLING_KEY.matcher(head).find() ? head : head + block(in, MOST_BYTES));
      return key.find() && key.group(1) != null;
    } catch (IOException e) {
      return false; // The reader of its extension meets the same failure, and explains it.
    }
  }

  @Override
  public CaseDocument read(Path file, String shownName, ReadOptions options) throws InputException {
    FileText content = TextFiles.read(file, shownName, options.encoding());
    return content.warnOfGuess(
        new PglibReader(Json.parse(shownName, content.text())).read(shownName));
  }

  /** Without its zero bytes, ASCII reads alike in any Unicode. */
  private static String block(InputStream in, int bytes) throws IOException {
    return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1).replace("\0", "");
  }
}
