package org.merit.formats.tables.internal.systems.pypsa;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.merit.dispatch.Spelling;
import org.merit.dispatch.constraints.Names;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.systems.SystemTable;

/** The files of a PyPSA folder. It knows which were read, and warns of the rest. */
final class PypsaFiles {
  /** Results, and data that PyPSA's optimisation does not use either. */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile(
          "(carriers|shapes|sub_networks|shunt_impedances|buses-.*|shunt_impedances-.*|generators-efficiency"
              + "|.*-([pq]\\d*|q_set|e|mu_.*|status|start_up|shut_down|state_of_charge|spill|p_dispatch|p_store|maintenance(_start)?|.*_opt|capital_cost-pw))\\.csv");

  /** Columns of PyPSA's that are not always read, and that resemble some that are. */
  private static final Pattern OWN_UNUSED =
      Pattern.compile(
          "(?i)[pse]_nom_.*|q_set|[vs]_nom|.*_(time|before|pu|cost|min|max|down|up)|efficiency\\d+|bus\\d+|(tap|ramp|phase)_.*");

  private static final int SHORTEST_CONFUSED = 5;

  private final SystemFolder folder;
  private final Set<String> unread = new TreeSet<>();
  private final List<SystemTable> components = new ArrayList<>();
  private final PypsaPeriods periods;
  private final boolean isBeforeVersion1;

  /** The names of the components that each warning is about, by the file and the words. */
  private final Map<List<String>, List<PypsaPart>> omitted = new LinkedHashMap<>();

  PypsaFiles(SystemFolder folder) throws InputException {
    this.folder = folder;
    inputs(folder.path()).forEach(file -> unread.add(name(file)));
    List<SystemRow> network = rows("network.csv");
    isBeforeVersion1 = !network.isEmpty() && network.get(0).text("pypsa_version").startsWith("0.");
    refuse("investment_periods.csv", "investment periods");
    refuse("scenarios.csv", "scenarios");
    Optional<SystemTable> snapshots = table("snapshots.csv");
    Optional<String> series =
        unread.stream()
            .filter(name -> name.matches("(loads|generators|storage_units|stores|links|lines)-.*"))
            .findFirst();
    if (snapshots.isEmpty() && series.isPresent()) {
      throw new InputException(
          folder.shown("snapshots.csv"),
          "there is no such file, and "
              + series.get()
              + " needs it to say how long its periods are. Copy the whole folder.");
    }
    periods =
        new PypsaPeriods(
            folder,
            snapshots,
            unread.contains("storage_units.csv") || unread.contains("stores.csv"));
  }

  /** Returns the files of a folder that may change its case. */
  static List<Path> inputs(Path folder) {
    return SystemFolder.entries(folder).stream()
        .filter(
            file ->
                name(file).matches("[^.~].*\\.csv")
                    && !WITHOUT_EFFECT.matcher(name(file)).matches()
                    && Files.isRegularFile(file))
        .toList();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  SystemFolder folder() {
    return folder;
  }

  PypsaPeriods periods() {
    return periods;
  }

  /** Before version 1, PyPSA's optimisation took p_set only from a series. */
  boolean isBeforeVersion1() {
    return isBeforeVersion1;
  }

  Optional<SystemTable> table(String name, String... needed) throws InputException {
    return unread.remove(name) ? folder.table(name, needed) : Optional.empty();
  }

  List<SystemRow> rows(String name, String... needed) throws InputException {
    return table(name, needed).map(SystemTable::rows).orElse(List.of());
  }

  /** Returns the components of one kind, such as "generators", in the file's order. */
  List<PypsaPart> parts(String kind, String... needed) throws InputException {
    List<SystemRow> rows = rows(kind + ".csv", needed);
    rows.stream().limit(1).forEach(row -> components.add(row.table()));
    Map<String, PypsaPart> parts = new LinkedHashMap<>();
    PypsaSeries series = new PypsaSeries(this, kind, parts.keySet());
    for (SystemRow row : rows) {
      String name = row.table().has("name") ? row.name("name") : row.cell(0).text();
      if (name.isEmpty() || parts.put(name, new PypsaPart(name, row, series)) != null) {
        throw row.error(
            (name.isEmpty() ? "the name is empty" : "the name \"" + name + "\" is used twice")
                + ". Give each row a name of its own.");
      }
    }
    return List.copyOf(parts.values());
  }

  /**
   * Notes what the case lacks of a component. Those with the same words share one warning.
   *
   * @param words with %s where the names go
   */
  void omit(PypsaPart part, String words) {
    omitted.computeIfAbsent(List.of(part.row().file(), words), key -> new ArrayList<>()).add(part);
  }

  void warnOfRest() throws InputException {
    components.forEach(this::warnOfMisspelt);
    omitted.forEach(
        (key, parts) ->
            folder.leaveOut(
                parts
                    .get(0)
                    .row()
                    .problem(
                        key.get(1)
                            .formatted(
                                Names.few(
                                    parts.stream().map(PypsaPart::name).distinct().toList())))));
    for (SystemRow row : rows("global_constraints.csv")) {
      folder.leaveOut(
          row.problem(
              "the global constraint "
                  + row.cell(0).text()
                  + " ("
                  + (row.text("sense") + " " + row.text("constant")).strip()
                  + ") is left out, so the dispatch may break it, and cost less than PyPSA's."));
    }
    for (String name : unread) {
      folder.leaveOut(
          new InputProblem(
              folder.shown(name),
              InputProblem.NO_LINE,
              "this file is not read. If PyPSA's optimisation uses it, its result will differ."));
    }
  }

  /** Any column may be added to PyPSA's tables, so a slip in a name silently gives the default. */
  private void warnOfMisspelt(SystemTable table) {
    for (String title : table.unused()) {
      List<String> alike =
          table.missed().stream()
              .filter(
                  name ->
                      name.length() >= SHORTEST_CONFUSED
                          && Math.abs(name.length() - title.length()) <= 1)
              .toList();
      Spelling.nearest(title, alike)
          .filter(name -> !OWN_UNUSED.matcher(title).matches())
          .ifPresent(
              name ->
                  folder.warn(
                      "column",
                      table.problem(
                          "the column \""
                              + title
                              + "\" means nothing to PyPSA, and is ignored. Did you mean "
                              + name
                              + "?")));
    }
  }

  private void refuse(String name, String what) throws InputException {
    List<SystemRow> rows = rows(name);
    if (!rows.isEmpty()) {
      throw rows.get(0)
          .error(
              "the network has "
                  + what
                  + ", and Merit dispatches one system over one run of periods. Export one of them as a network of its own.");
    }
  }
}
