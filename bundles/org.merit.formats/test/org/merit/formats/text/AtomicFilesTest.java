package org.merit.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aLinkAndThePermissionsOfItsTargetSurvive() throws IOException {
    assumeTrue(Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null);
    Path target = Files.writeString(folder.resolve("target"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    AtomicFiles.write(link, new byte[] {'n'});
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(target));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void theOldContentStaysUntilTheNewIsComplete() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    AtomicFiles.write(
        file,
        out -> {
          out.write('n');
          out.close();
          assertEquals("old", Files.readString(file));
        });
    assertEquals("n", Files.readString(file));
  }
}
