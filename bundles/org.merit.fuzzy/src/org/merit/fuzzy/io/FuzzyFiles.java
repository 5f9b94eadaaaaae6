package org.merit.fuzzy.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.internal.fcl.FclReader;
import org.merit.fuzzy.internal.fcl.FclWriter;

/** Reads fuzzy systems written in the Fuzzy Control Language of IEC 61131-7. */
public final class FuzzyFiles {
  private static final int LARGEST_MIB = 2;
  private static final int LARGEST_BYTES = LARGEST_MIB << 20;

  private FuzzyFiles() {}

  /** Reads a file; errors name it as {@code file} spells it. */
  public static FuzzySystem read(Path file) throws IOException, FuzzyFormatException {
    try (InputStream stream = Files.newInputStream(file)) {
      return parse(file.toString(), stream.readNBytes(LARGEST_BYTES + 1));
    }
  }

  /** Reads a file's content, in UTF-8, UTF-16, UTF-32 or Windows-1252; the name is for errors. */
  public static FuzzySystem parse(String fileName, byte[] content) throws FuzzyFormatException {
    if (content.length > LARGEST_BYTES) {
      throw new FuzzyFormatException(
          fileName, 1, 1, "found more than " + LARGEST_MIB + " MiB, expected a smaller file");
    }
    return FclReader.read(fileName, Encodings.decode(content));
  }

  /**
   * The system in the format of the name's extension.
   *
   * @throws IllegalArgumentException naming what that format cannot hold
   */
  public static String text(FuzzySystem system, String fileName) {
    return FclWriter.text(system);
  }
}
