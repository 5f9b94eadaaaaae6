package org.merit.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.merit.formats.recognition.FileKind;
import org.merit.formats.recognition.FileKinds;

/** Picks the installed format that reads a file, or says what the file is. */
record FormatChoice(List<CaseFormat> installed, CaseFormat json) {
  /**
   * Merit knows what these files hold. A plug-in's file may look like anything, so it goes
   * unchecked.
   */
  private static final Set<String> OWN = Set.of("json", "csv", "tsv", "txt", "xlsx", "m", "xmi");

  static String extension(Path file) {
    String name = Objects.toString(file.getFileName(), "");
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  Optional<CaseFormat> claiming(String extension) {
    return installed.stream()
        .filter(format -> format.extensions().contains(extension))
        .findFirst()
        .or(() -> Optional.of(json).filter(format -> format.extensions().contains(extension)));
  }

  CaseFormat reader(Path file, String shownName) throws InputException {
    for (CaseFormat format : installed) {
      try {
        if (format.recognises(file)) {
          return format;
        }
      } catch (RuntimeException | LinkageError e) {
        throw new InputException(shownName, Cases.fault(format, e));
      }
    }
    return byName(file, shownName);
  }

  private CaseFormat byName(Path file, String shownName) throws InputException {
    String extension = extension(file);
    Optional<CaseFormat> claimed = claiming(extension);
    if (claimed.isPresent() && !OWN.contains(extension)) {
      return claimed.get();
    }
    // The workbench edits a .json file as JSON, so nothing else is read under that name.
    boolean namedJson = "json".equals(extension);
    FileKinds kinds = new FileKinds(file, extension);
    Optional<FileKind> kind =
        kinds
            .certain()
            .or(() -> claimed.isEmpty() || namedJson ? kinds.likely() : Optional.empty());
    if (kind.isEmpty()) {
      return claimed.orElseThrow(() -> unknown(shownName, extension));
    }
    return claiming(kind.get().extension())
        .filter(format -> !namedJson || kind.get().equals(FileKind.JSON))
        .orElseThrow(() -> refusal(shownName, kind.get()));
  }

  InputException refusal(String shownName, FileKind kind) {
    return new InputException(
        shownName, "this is " + kind.name() + ". " + kind.advice() + " " + formatsRead());
  }

  private InputException unknown(String shownName, String extension) {
    return new InputException(
        shownName,
        (extension.isEmpty()
                ? "the file's format is not recognised"
                : "the format ." + extension + " is not known, and the content is not recognised")
            + ". "
            + formatsRead()
            + " If it is one of those, give it that extension.");
  }

  private String formatsRead() {
    return installed.stream()
        .map(
            format ->
                format.name()
                    + (format.extensions().isEmpty()
                        ? ""
                        : " (." + String.join(", .", format.extensions()) + ")"))
        .collect(Collectors.joining(", ", "Merit reads cases only in these formats: ", "."));
  }
}
