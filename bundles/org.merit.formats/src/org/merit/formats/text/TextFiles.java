package org.merit.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.merit.formats.InputException;

/** Reads text in the encodings that editors and spreadsheets really write. */
public final class TextFiles {
  /** The largest file that is read: 256 MB. */
  public static final int LIMIT_BYTES = 256 * 1024 * 1024;

  private TextFiles() {}

  /** The text of a file, without its byte-order mark. A file with nothing in it is refused. */
  public static String read(Path file) throws InputException {
    return read(file, file.toString(), Optional.empty()).text();
  }

  /**
   * As {@link #read(Path)}, with the name that messages give the file, and its encoding if known.
   */
  public static FileText read(Path file, String shownName, Optional<Charset> encoding)
      throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(shownName, "this is a folder, not a file. Name a file in it.");
    }
    try {
      if (Files.size(file) > LIMIT_BYTES) {
        throw tooLarge(shownName);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, shownName, encoding);
      }
    } catch (NoSuchFileException e) {
      throw new InputException(shownName, "there is no such file. Check the name and the folder.");
    } catch (IOException e) {
      throw new InputException(
          shownName,
          "the file cannot be read: " + reason(e) + ". Check the path and its permissions.");
    }
  }

  /** The text of a stream, which is left open. */
  public static String read(InputStream in, String shownName) throws InputException, IOException {
    return read(in, shownName, Optional.empty()).text();
  }

  private static FileText read(InputStream in, String shownName, Optional<Charset> encoding)
      throws InputException, IOException {
    byte[] bytes = in.readNBytes(LIMIT_BYTES + 1);
    if (bytes.length > LIMIT_BYTES) {
      throw tooLarge(shownName);
    }
    FileText content =
        encoding.isPresent()
            ? new FileText(decode(bytes, shownName, encoding.get()), false)
            : Encodings.decode(bytes, shownName);
    if (content.text().isBlank()) {
      throw new InputException(shownName, "the file is empty. Check that it was saved in full.");
    }
    return content;
  }

  /** Why reading or writing failed, in a few words and without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.toString(reason, "input/output error");
  }

  private static String decode(byte[] bytes, String shownName, Charset encoding)
      throws InputException {
    try {
      return encoding
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\\x{FEFF}", "");
    } catch (CharacterCodingException e) {
      throw new InputException(
          shownName, "this is not " + encoding + " text. Name another --encoding, or none.");
    }
  }

  private static InputException tooLarge(String shownName) {
    return new InputException(
        shownName,
        "the file is over the limit of 256 MB. Check that it is the right file, or split it.");
  }
}
