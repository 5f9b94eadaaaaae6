package org.merit.formats.tables.internal.systems.rts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.merit.dispatch.constraints.Names;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.systems.SystemTable;

/**
 * The day-ahead series that timeseries_pointers.csv names. Their values are in MW; a pointer's
 * scaling factor is only their peak, for programs that keep series as shares.
 */
final class RtsSeries {
  static final String POINTERS = "timeseries_pointers.csv";
  private static final String DATA_FILE = "Data File";

  private final SystemFolder folder;
  private final String place;
  private final Map<List<String>, SystemRow> pointers = new LinkedHashMap<>();
  private final Set<List<String>> used = new HashSet<>();
  private final Map<String, SystemTable> files = new HashMap<>();
  private Optional<RtsCalendar> calendar = Optional.empty();

  RtsSeries(SystemFolder folder, String place) throws InputException {
    this.folder = folder;
    this.place = place;
    for (SystemRow row : dayAhead(folder, place)) {
      List<String> key = key(row.name("Category"), row.id("Object"), row.name("Parameter"));
      if (pointers.putIfAbsent(key, row) != null) {
        throw row.error("this is the second DAY_AHEAD series of " + describe(row) + ". Keep one.");
      }
    }
    if (pointers.isEmpty()) {
      folder.leaveOut(
          new InputProblem(
              folder.shown(place + POINTERS),
              InputProblem.NO_LINE,
              "no DAY_AHEAD series is named, so the case is one hour at the loads of bus.csv, and wind and solar can give their whole capacity."));
    }
  }

  /** Returns the names of the day-ahead files; none if the pointers cannot be read. */
  static List<String> dataFiles(SystemFolder folder, String place) {
    Set<String> names = new TreeSet<>();
    try {
      for (SystemRow row : dayAhead(folder, place)) {
        names.add(row.text(DATA_FILE));
      }
    } catch (InputException e) {
      return List.of(); // Reading the case says why.
    }
    return List.copyOf(names);
  }

  private static List<SystemRow> dayAhead(SystemFolder folder, String place) throws InputException {
    List<SystemRow> rows = new ArrayList<>();
    for (SystemRow row :
        folder.rows(place + POINTERS, "Simulation", "Category", "Object", "Parameter", DATA_FILE)) {
      if (Header.squeeze(row.text("Simulation")).equals("dayahead")) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Learns the periods where no load has shown them. Flex and Reg have another layout. */
  void readCalendar() throws InputException {
    for (SystemRow pointer : pointers.values()) {
      if (calendar.isEmpty() && !Header.squeeze(pointer.text("Object")).matches("(flex|reg).*")) {
        file(pointer);
      }
    }
  }

  /** Returns the number of periods of the series that have been read so far. */
  int periods() {
    return calendar.map(RtsCalendar::periods).orElse(1);
  }

  double minutes() {
    return calendar.map(RtsCalendar::minutes).orElse(60.0);
  }

  /** Returns the series of an object's parameter, if a pointer names one. */
  Optional<double[]> find(String category, String object, String parameter) throws InputException {
    return find(category, object, parameter, object);
  }

  /** The same, where the file may head the column with another name than the object's. */
  Optional<double[]> find(String category, String object, String parameter, String otherName)
      throws InputException {
    Optional<SystemRow> named = Optional.ofNullable(pointers.get(key(category, object, parameter)));
    if (named.isEmpty()) {
      return Optional.empty();
    }
    SystemRow pointer = named.get();
    skip(category, object, parameter);
    SystemTable table = file(pointer);
    List<String> titles = table.titles().stream().map(SystemRow::plain).toList();
    int column = titles.indexOf(titles.contains(object) ? object : otherName);
    if (column < 0 || column != titles.lastIndexOf(titles.get(column))) {
      throw table.error(
          "it needs exactly one column \""
              + object
              + "\", which line "
              + pointer.line()
              + " of "
              + POINTERS
              + " names. Correct the header, or the pointer.");
    }
    double[] values = table.numbers(column);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        throw table
            .rows()
            .get(row)
            .error(
                "column \"" + object + "\" has no finite value. Give one in MW for every period.");
      }
    }
    return Optional.of(values);
  }

  /** Notes that a series is accounted for, whether it is read or not. */
  void skip(String category, String object, String parameter) {
    used.add(key(category, object, parameter));
  }

  void warnOfUnused() throws InputException {
    List<SystemRow> unused =
        pointers.entrySet().stream()
            .filter(each -> !used.contains(each.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    List<String> names = new ArrayList<>();
    for (SystemRow row : unused) {
      names.add(describe(row));
    }
    if (!unused.isEmpty()) {
      folder.leaveOut(
          unused
              .get(0)
              .problem(
                  "these series are left out, because Merit has no such object or parameter: "
                      + Names.few(names)
                      + "."));
    }
  }

  private SystemTable file(SystemRow pointer) throws InputException {
    String name = pointer.name(DATA_FILE);
    Optional<SystemTable> known = Optional.ofNullable(files.get(name));
    if (known.isPresent()) {
      return known.get();
    }
    SystemTable table =
        folder
            .table(place + name, "Year", "Month", "Day", "Period")
            .orElseThrow(
                () ->
                    pointer.error(
                        "there is no file "
                            + name
                            + ". Copy the folder timeseries_data_files too, or correct the path."));
    RtsCalendar own = RtsCalendar.of(table);
    if (calendar.isEmpty()) {
      calendar = Optional.of(own);
    }
    calendar.get().requireSame(own);
    files.put(name, table);
    return table;
  }

  private static String describe(SystemRow pointer) throws InputException {
    return pointer.text("Parameter")
        + " of "
        + pointer.text("Category")
        + " "
        + pointer.text("Object");
  }

  private static List<String> key(String category, String object, String parameter) {
    return List.of(Header.squeeze(category), object, Header.squeeze(parameter));
  }
}
