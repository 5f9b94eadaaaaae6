package org.merit.solver.faga.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.FuzzyFormatException;
import org.merit.solver.Attachment;
import org.merit.solver.RefusalException;

/** Reads controllers, and remembers the last so that a series of runs parses its file once. */
final class Controllers {
  private static final String PUBLISHED = "faga.fcl";

  private record Parsed(Attachment file, FuzzySystem system) {}

  private volatile @Nullable Parsed last;

  /** Returns the controller in a file, or the paper's if there is no file. */
  StepController open(Attachment file) throws RefusalException {
    Parsed parsed = last;
    if (parsed == null || !parsed.file().equals(file)) {
      parsed = new Parsed(file, parse(file.isPresent() ? file : published()));
      last = parsed;
    }
    return new StepController(parsed.system(), file.name());
  }

  private static FuzzySystem parse(Attachment file) throws RefusalException {
    try {
      return FuzzyFiles.parse(file.name(), file.content());
    } catch (FuzzyFormatException e) {
      throw new RefusalException(e.getMessage());
    }
  }

  static Attachment published() {
    try (InputStream in = Controllers.class.getResourceAsStream(PUBLISHED)) {
      return Attachment.of(PUBLISHED, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
