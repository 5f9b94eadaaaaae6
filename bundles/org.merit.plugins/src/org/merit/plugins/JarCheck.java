package org.merit.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** What can be told of a jar before the framework sees it. */
final class JarCheck {
  /** A class file's major version is its Java version plus this. */
  private static final int MAJOR_OFFSET = 44;

  private JarCheck() {}

  /** Returns the bundle's symbolic name. */
  static String inspect(Path jar) throws Rejection {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String name =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new Rejection(
            "it is not a bundle: its manifest has no Bundle-SymbolicName. Build it with bnd, as the project from 'merit new-solver' does.");
      }
      for (JarEntry entry : Collections.list(file.entries())) {
        inspect(file, entry);
      }
      return name.split(";")[0].strip();
    } catch (IOException | SecurityException e) {
      throw new Rejection(
          "it is not a bundle: it cannot be read as a jar ("
              + e.getMessage()
              + "). Copy it again.");
    }
  }

  private static void inspect(JarFile file, JarEntry entry) throws IOException, Rejection {
    String name = entry.getName();
    if (name.equals("org/merit/solver/Solver.class")
        || name.equals("org/merit/dispatch/DispatchProblem.class")) {
      throw new Rejection(
          "it holds a copy of Merit's API. Build it with the API in scope 'provided'.");
    }
    if (name.endsWith(".class") && !name.startsWith("META-INF/")) {
      try (InputStream in = file.getInputStream(entry)) {
        byte[] head = in.readNBytes(8);
        int java = head.length < 8 ? 0 : ByteBuffer.wrap(head).getShort(6) - MAJOR_OFFSET;
        if (java > Runtime.version().feature()) {
          throw new Rejection(wrongJava(String.valueOf(java)));
        }
      }
    }
  }

  static String wrongJava(String version) {
    return "it needs Java "
        + version
        + ", and this is Java "
        + Runtime.version().feature()
        + ". Build it with --release 17, or run Merit on the newer Java.";
  }
}
