package org.merit.formats.tables.internal.systems.pypsa;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.merit.dispatch.Spelling;
import org.merit.dispatch.constraints.Names;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.systems.SystemTable;

/** The series of one kind of component. Each attribute has a file, such as loads-p_set.csv. */
final class PypsaSeries {
  private record File(SystemTable table, Map<String, Integer> columns, int[] rows) {}

  private final PypsaFiles files;
  private final String kind;
  private final Set<String> names;
  private final Map<String, Optional<File>> byAttribute = new HashMap<>();

  PypsaSeries(PypsaFiles files, String kind, Set<String> names) {
    this.files = files;
    this.kind = kind;
    this.names = names;
  }

  PypsaFiles files() {
    return files;
  }

  /**
   * Returns a component's value in each period, if it has a series.
   *
   * @param mayBeEmpty whether an empty cell is NaN, and not an error
   */
  Optional<double[]> of(String name, String attribute, boolean mayBeEmpty) throws InputException {
    Optional<File> file = file(attribute).filter(found -> found.columns().containsKey(name));
    if (file.isEmpty()) {
      return Optional.empty();
    }
    SystemTable table = file.get().table();
    double[] values = table.numbers(file.get().columns().getOrDefault(name, 0));
    for (int row : file.get().rows()) {
      if (Double.isInfinite(values[row]) || Double.isNaN(values[row]) && !mayBeEmpty) {
        throw table
            .rows()
            .get(row)
            .error("column \"" + name + "\" has no finite value. Give one for every snapshot.");
      }
    }
    return Optional.of(Arrays.stream(file.get().rows()).mapToDouble(row -> values[row]).toArray());
  }

  private Optional<File> file(String attribute) throws InputException {
    if (!byAttribute.containsKey(attribute)) {
      Optional<SystemTable> table = files.table(kind + "-" + attribute + ".csv");
      byAttribute.put(
          attribute,
          table.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new File(
                      table.get(), columns(table.get()), files.periods().rowsOf(table.get()))));
    }
    return byAttribute.getOrDefault(attribute, Optional.empty());
  }

  private Map<String, Integer> columns(SystemTable table) throws InputException {
    List<String> titles = table.titles();
    if (names.contains(titles.get(0))) {
      throw table.error(
          "its first column is \""
              + titles.get(0)
              + "\", where the snapshots should be. Add a first column that numbers the rows from 0.");
    }
    Map<String, Integer> columns = new LinkedHashMap<>();
    for (int i = 1; i < titles.size(); i++) {
      if (!titles.get(i).isEmpty() && columns.put(titles.get(i), i) != null) {
        throw table.error("there are two columns \"" + titles.get(i) + "\". Keep one.");
      }
    }
    List<String> strangers =
        columns.keySet().stream().filter(name -> !names.contains(name)).toList();
    if (!strangers.isEmpty()) {
      files
          .folder()
          .leaveOut(
              table.problem(
                  "the columns "
                      + Names.few(strangers)
                      + " are left out, because "
                      + kind
                      + ".csv has no such names."
                      + Spelling.suggestion(strangers.get(0), names)));
    }
    return columns;
  }
}
