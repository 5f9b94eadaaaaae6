package org.merit.formats.recognition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a file is from its first bytes and its extension. */
public final class FileKinds {
  private static final int HEAD_BYTES = 32 * 1024;

  private final Path file;
  private final String extension;

  /**
   * The first bytes as Latin-1. Without zeros and a byte-order mark, ASCII reads alike in any
   * Unicode.
   */
  private final String head;

  /** Reads the start of a regular file. A pipe is left alone, because it can be read only once. */
  public FileKinds(Path file, String extension) {
    this.file = file;
    this.extension = extension;
    head = Files.isRegularFile(file) ? head(file) : "";
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
          .replace("\0", "")
          .replaceFirst("\\A(?:\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)++", "");
    } catch (IOException e) {
      return ""; // The reader meets the same failure, and explains it.
    }
  }

  /** What the content shows beyond doubt, whatever the name says. */
  public Optional<FileKind> certain() {
    if (Files.isDirectory(file)) {
      return Optional.of(folder());
    }
    if (has("\\A\\s*+\\{\\s*+\"")) {
      return Optional.of(FileKind.JSON);
    }
    Optional<FileKind> binary = foreign(format -> format.isBinary() && format.isIn(head));
    if (binary.isPresent()) {
      // A workbook is a zip archive, whose first bytes need not show what it holds.
      boolean workbook =
          binary.get().equals(ForeignFormat.ARCHIVE.kind())
              && head.startsWith("PK")
              && (head.contains("xl/") || "xlsx".equals(extension));
      return workbook ? Optional.of(FileKind.WORKBOOK) : binary;
    }
    return ownText();
  }

  private Optional<FileKind> ownText() {
    if (has("\\A\\s*+<") && head.contains("urn:merit:case:")) {
      return Optional.of(FileKind.XMI);
    }
    return has("(?m)^[ \\t]*+(?:function +mpc *=|mpc\\.(?:bus|gen|version) *=)")
        ? Optional.of(FileKind.MATPOWER)
        : Optional.empty();
  }

  /** The best guess, for a file that is not {@link #certain} and that no format claims. */
  public Optional<FileKind> likely() {
    if (head.isBlank() || has("\\A\\s*+\\{")) {
      return Optional.of(FileKind.JSON);
    }
    return foreign(format -> !format.isBinary() && format.hasExtension(extension))
        .or(() -> foreign(format -> format.isIn(head)))
        .or(
            () ->
                Optional.of(FileKind.JSON)
                    .filter(json -> has("\\A\\s*+(?:\\[\\s*+[\\[{\"\\d\\]]|/[/*])")))
        .or(() -> Optional.of(FileKind.TABLE).filter(table -> isTable()))
        .or(() -> foreign(format -> format.hasExtension(extension)));
  }

  /** Whether there are several lines, and a good part of them hold two numbers side by side. */
  private boolean isTable() {
    Pattern numbers = Pattern.compile("\\d\"?[ \\t,;|]++\"?[-+.]?\\d");
    List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
    long rows = lines.stream().filter(line -> numbers.matcher(line).find()).count();
    return lines.size() > 1 && 4 * rows >= lines.size() && !has("\\A[^\\n]*[{}]|\\{\\s*+\"");
  }

  private FileKind folder() {
    if (Files.exists(file.resolve("generators.csv"))) {
      return FileKind.unread(
          "a folder of PyPSA tables without buses.csv",
          "Add that to read the whole network, or name its generators.csv to read the units alone.");
    }
    Optional<String> units =
        Stream.of("gen.csv", "SourceData/gen.csv", "RTS_Data/SourceData/gen.csv")
            .filter(name -> Files.exists(file.resolve(name)))
            .findFirst();
    return units
        .map(
            name ->
                FileKind.unread(
                    "a folder of RTS-GMLC tables without bus.csv",
                    "Add that to read the whole system, or name its "
                        + name
                        + " to read the units alone."))
        .orElse(FileKind.unread("a folder, not a file", "Name a file in it."));
  }

  private boolean has(String pattern) {
    return Pattern.compile(pattern).matcher(head).find();
  }

  private static Optional<FileKind> foreign(Predicate<ForeignFormat> test) {
    return Stream.of(ForeignFormat.values()).filter(test).findFirst().map(ForeignFormat::kind);
  }
}
