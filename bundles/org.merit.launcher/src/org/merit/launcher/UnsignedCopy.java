package org.merit.launcher;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Copies a jar without its signature: Java checks one at every start, and archives no signed class.
 */
public final class UnsignedCopy {
  private UnsignedCopy() {}

  /** Takes the jar and the name of the copy. */
  public static void main(String[] args) throws IOException {
    Path copy = Files.write(Path.of(args[1]), Files.readAllBytes(Path.of(args[0])));
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        Stream<Path> entries = Files.list(jar.getPath("META-INF"))) {
      for (Path signature :
          entries.filter(entry -> entry.toString().matches(".*\\.(SF|RSA)")).toList()) {
        Files.delete(signature);
      }
      // The sections after the first hold a digest for each class.
      Path manifest = jar.getPath("META-INF/MANIFEST.MF");
      Files.writeString(manifest, Files.readString(manifest).split("\r?\n\r?\n")[0] + "\r\n");
    }
  }
}
