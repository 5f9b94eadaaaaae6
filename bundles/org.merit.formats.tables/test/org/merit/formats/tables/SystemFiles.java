package org.merit.formats.tables;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.tables.internal.systems.pypsa.PypsaFormat;
import org.merit.formats.tables.internal.systems.rts.RtsFormat;

/** Writes and opens the folders of whole systems. */
record SystemFiles(Path folder) {
  static final Cases CASES = Cases.standard(new PypsaFormat(), new RtsFormat());

  static Path shared(String name) {
    Path path = Path.of(System.getProperty("merit.shared", "absent"), "public", name);
    assumeTrue(Files.exists(path), "The public data are not here");
    return path;
  }

  SystemFiles with(String name, String... lines) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
    return this;
  }

  LoadedCase open() throws InputException {
    return CASES.open(folder.toString(), Path.of(""));
  }

  void assertRefused(String part) {
    String message = assertThrows(InputException.class, this::open).getMessage();
    assertTrue(message.contains(part), message);
  }

  void assertWarns(String... parts) throws InputException {
    LoadedCase loaded = open();
    for (String part : parts) {
      assertTrue(Reading.says(loaded, part), () -> part + " in " + loaded.warnings());
    }
  }
}
