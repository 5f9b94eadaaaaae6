package org.merit.ui.solve.internal.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.formats.CaseFormat;
import org.merit.plugins.Plugin;
import org.merit.plugins.Plugins;
import org.merit.solver.Solver;
import org.merit.ui.Services;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * A row of the view: a jar, a solver or a case format.
 *
 * @param bundle its symbolic name and version; empty if it is no bundle
 * @param jar the plug-in that it is, or comes from; empty for what is part of Merit
 */
record Entry(
    String kind,
    String id,
    String name,
    String bundle,
    Optional<Plugin> jar,
    Optional<Solver> solver) {
  private static final String JAR = "Jar";

  /** Returns the jars first, so that a rejected one is in sight. */
  static List<Entry> all() {
    List<Plugin> jars = Services.get(Plugins.class).all();
    List<Entry> entries = new ArrayList<>();
    for (Plugin jar : jars) {
      entries.add(
          new Entry(
              JAR,
              String.valueOf(jar.jar().getFileName()),
              jar.state(),
              jar.bundle(),
              Optional.of(jar),
              Optional.empty()));
    }
    for (Solver solver : Services.solvers().all()) {
      String bundle = bundleOf(solver);
      entries.add(
          new Entry(
              "Solver",
              solver.id(),
              solver.name(),
              bundle,
              jarOf(bundle, jars),
              Optional.of(solver)));
    }
    for (CaseFormat format : Services.cases().formats()) {
      String bundle = bundleOf(format);
      entries.add(
          new Entry(
              "Format",
              format.extensions().isEmpty()
                  ? "by content"
                  : "." + String.join(" .", format.extensions()),
              format.name(),
              bundle,
              jarOf(bundle, jars),
              Optional.empty()));
    }
    return entries;
  }

  boolean isRejected() {
    return jar.isPresent() && jar.get().rejection().isPresent();
  }

  /** Returns what tells this row from the others, also after its jar is replaced. */
  String key() {
    return kind + " " + (kind.equals(JAR) ? jar.orElseThrow().jar().toString() : id);
  }

  String[] cells() {
    String[] parts = bundle.split(" ", 2);
    // A build's qualifier is too long for the column; the details have it.
    String version =
        parts.length > 1 ? parts[1].replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1") : "";
    return new String[] {kind, id, name, parts[0], version};
  }

  /** Returns the row in full, since the table cuts long texts. */
  String details() {
    return id
        + (kind.equals(JAR) ? " is " : ": ")
        + name
        + solver.map(each -> "\n" + each.description()).orElse("").stripTrailing()
        + "\n"
        + (bundle.isEmpty() ? "" : "\nBundle: " + bundle)
        + (jar.isPresent() ? "\nFile: " + jar.get().jar() : "\nIt is part of Merit.");
  }

  private static String bundleOf(Object service) {
    Bundle bundle = FrameworkUtil.getBundle(service.getClass());
    return bundle == null ? "" : bundle.getSymbolicName() + " " + bundle.getVersion();
  }

  private static Optional<Plugin> jarOf(String bundle, List<Plugin> jars) {
    return jars.stream()
        .filter(jar -> jar.rejection().isEmpty() && jar.bundle().equals(bundle))
        .findFirst();
  }
}
