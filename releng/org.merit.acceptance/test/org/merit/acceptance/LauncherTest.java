package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
  @TempDir Path folder;

  @Test
  void fourRunAtOnceThroughALinkToAReadOnlyInstallation() throws Exception {
    Installation shell = new Installation(Files.createDirectory(folder.resolve("two words")));
    Path home = shell.unpack();
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("two words/merit/merit"));
    shell.program("chmod", "-R", "a-w", home.toString()).await().expect(0);
    // Root may write anyway, so see that nothing was written.
    List<String> before = listing(home);
    try {
      List<Installation.Running> runs = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        runs.add(shell.program(link.toString(), "solve", "wood3", "--json"));
      }
      for (Installation.Running run : runs) {
        assertEquals(8194.36, run.await().expect(0).number("cost"), 0.01);
      }
      assertEquals(before, listing(home));
    } finally {
      shell.program("chmod", "-R", "u+w", home.toString()).await();
    }
  }

  @Test
  void aMissingJavaIsExplained() throws Exception {
    withJava().run("cases").expect(3, "cannot find", "Java 17");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392", "9", "11.0.2", "16"})
  void anOldJavaIsExplainedWithOrWithoutAReleaseFile(String version) throws Exception {
    fakeJava("echo 'openjdk version \"" + version + "\" 2020-01-01' >&2");
    withJava().run("cases").expect(3, "Java " + version + ", which is too old");
    fakeJava("exit 1");
    release(version);
    withJava().run("cases").expect(3, "Java " + version + ", which is too old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"17", "17.0.15", "21.0.1", "26-ea"})
  void aRecentJavaIsStartedJustOnce(String version) throws Exception {
    fakeJava("echo started >> starts");
    release(version);
    withJava().run("cases").expect(0);
    assertEquals(List.of("started"), Files.readAllLines(folder.resolve("starts")));
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    Installation merit = new Installation(folder);
    Files.writeString(folder.resolve("completion"), merit.run("completion").expect(0).out());
    String script =
        """
        source ./completion
        tab() {
          COMP_LINE=$*; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
          _complete_merit
          echo "${COMPREPLY[@]}"
        }
        tab merit new-
        tab merit study --ou
        """;
    assertEquals("new-solver\n--out\n", merit.program("bash", "-c", script).await().out());
  }

  private Installation withJava() {
    return new Installation(folder).with("JAVA_HOME", folder.toString());
  }

  private void fakeJava(String line) throws IOException {
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\n" + line + "\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
  }

  private void release(String version) throws IOException {
    Files.writeString(
        folder.resolve("release"),
        "JAVA_VERSION=\"" + version + "\"\nJAVA_VERSION_DATE=\"2020-01-01\"\n");
  }

  private static List<String> listing(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
