package org.merit.solver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** A file named by a parameter. It is read once, so every run of a study sees the same bytes. */
public final class Attachment {
  /** The value of a file parameter that is not set. */
  public static final Attachment NONE = new Attachment("", new byte[0]);

  private static final int LARGEST_MB = 16;

  private final String name;
  private final byte[] content;

  private Attachment(String name, byte[] content) {
    this.name = name;
    this.content = content;
  }

  /** Returns content that need not be on disk, under a file name that tells its format. */
  public static Attachment of(String name, byte[] content) {
    return new Attachment(name, content.clone());
  }

  static Attachment read(String name, Path folder) throws RefusalException {
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      byte[] content = in.readNBytes((LARGEST_MB << 20) + 1);
      if (content.length > LARGEST_MB << 20) {
        throw new RefusalException(name + " is larger than the limit of " + LARGEST_MB + " MB.");
      }
      return new Attachment(name, content);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new RefusalException(name + ": there is no such file. Check the path.");
    } catch (IOException e) {
      throw new RefusalException(
          name + ": it cannot be read. Check that it is a file, and its permissions.");
    }
  }

  public boolean isPresent() {
    return !name.isEmpty();
  }

  /** Returns the file's name as the user wrote it. */
  public String name() {
    return name;
  }

  public byte[] content() {
    return content.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attachment that
        && name.equals(that.name)
        && Arrays.equals(content, that.content);
  }

  @Override
  public int hashCode() {
    return name.hashCode() + Arrays.hashCode(content);
  }

  @Override
  public String toString() {
    return name;
  }
}
