package org.merit.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.formats.text.TextFiles;

/**
 * The folders that plug-ins are read from: those in {@code MERIT_PLUGINS}, then the installation's
 * {@code dropins}.
 */
record PluginFolders(List<Path> named, Optional<Path> dropins) {
  static PluginFolders of(@Nullable String variable, @Nullable String home) {
    List<Path> named =
        variable == null
            ? List.of()
            : Arrays.stream(variable.split(File.pathSeparator))
                .filter(name -> !name.isBlank())
                .map(name -> Path.of(name).toAbsolutePath().normalize())
                .distinct()
                .toList();
    return new PluginFolders(
        named,
        home == null
            ? Optional.empty()
            : Optional.of(Path.of(home, "dropins").toAbsolutePath().normalize()));
  }

  List<Path> all() {
    return Stream.concat(named.stream(), dropins.stream()).distinct().toList();
  }

  /** Returns the jars in order, and a rejected entry for each folder that cannot be read. */
  List<Path> jars(List<Plugin> unreadable) {
    List<Path> jars = new ArrayList<>();
    for (Path folder : all()) {
      if (isJar(folder)) {
        jars.add(folder);
      } else if (Files.exists(folder) || named.contains(folder)) {
        try (Stream<Path> entries = Files.list(folder)) {
          entries.filter(PluginFolders::isJar).sorted().forEach(jars::add);
        } catch (IOException e) {
          unreadable.add(
              new Plugin(
                  folder,
                  "",
                  List.of(),
                  Optional.of(
                      "this folder of plug-ins cannot be read: "
                          + TextFiles.reason(e)
                          + ". Check MERIT_PLUGINS.")));
        }
      }
    }
    return jars.stream().distinct().toList();
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(file);
  }
}
