package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A copy of the built product outside the checkout, on a path with a space, and a folder to run it
 * in.
 */
final class Installation {
  private static Path home;

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  /** What a command printed. */
  record Result(int code, String out, String err) {
    JsonElement document() {
      return JsonParser.parseString(out);
    }

    JsonObject json() {
      return document().getAsJsonObject();
    }

    double number(String key) {
      return json().get(key).getAsDouble();
    }

    String text(String key) {
      return json().get(key).getAsString();
    }

    Result expect(int expected, String... inErr) {
      assertEquals(expected, code, err);
      assertFalse(err.contains("Exception") || err.contains("\tat "), err);
      for (String words : inErr) {
        assertTrue(err.contains(words), () -> "no '" + words + "' in: " + err);
      }
      return this;
    }
  }

  /** A command under way. */
  record Running(Process process, Path out, Path err) {
    Result await() throws IOException, InterruptedException {
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("The command hangs: " + Files.readString(err));
      }
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
  }

  Installation(Path folder) {
    this.folder = folder;
  }

  Installation with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Runs the words of a line, then further arguments as they are. */
  Result run(String line, String... more) throws IOException, InterruptedException {
    return start(line, more).await();
  }

  Running start(String line, String... more) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home().resolve("merit").toString()));
    command.addAll(List.of(line.split(" ")));
    command.addAll(List.of(more));
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().putAll(environment);
    return new Running(builder.start(), out, err);
  }

  static synchronized Path home() throws IOException, InterruptedException {
    if (home == null) {
      Path built;
      try (Stream<Path> files =
          Files.walk(
              Path.of(
                  System.getProperty("merit.root"),
                  "releng/org.merit.cli.product/target/products"))) {
        built =
            files
                .filter(file -> file.endsWith("merit") && Files.isRegularFile(file))
                .findFirst()
                .orElseThrow()
                .getParent();
      }
      Path parent = Files.createTempDirectory("merit acceptance");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(parent)));
      assertEquals(
          0,
          new ProcessBuilder("cp", "-R", built.toString(), parent.resolve("merit").toString())
              .start()
              .waitFor());
      home = parent.resolve("merit");
    }
    return home;
  }

  private static void delete(Path tree) {
    try (Stream<Path> files = Files.walk(tree)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
