package org.merit.formats.tables.internal.systems.pypsa;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.merit.dispatch.Spelling;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.systems.SystemTable;
import org.merit.text.DelimitedRows;
import org.merit.text.TextException;

/** The electrical data of named types of line and transformer. A folder's own tables come first. */
final class StandardTypes {
  private static final String LINES = "line_types.csv";
  private static final String TRANSFORMERS = "transformer_types.csv";

  private final Map<String, SystemRow> lines;
  private final Map<String, SystemRow> transformers;

  StandardTypes(PypsaFiles files) throws InputException {
    lines = byName(files, LINES);
    transformers = byName(files, TRANSFORMERS);
  }

  SystemRow line(SystemRow line) throws InputException {
    return type(line, lines, LINES);
  }

  SystemRow transformer(SystemRow transformer) throws InputException {
    return type(transformer, transformers, TRANSFORMERS);
  }

  private static SystemRow type(SystemRow row, Map<String, SystemRow> types, String file)
      throws InputException {
    String name = row.text("type");
    return Optional.ofNullable(types.get(name))
        .orElseThrow(
            () ->
                row.error(
                    "the type \""
                        + name
                        + "\" is not known."
                        + Spelling.suggestion(name, types.keySet())
                        + " Give its data in "
                        + file
                        + " in this folder."));
  }

  private static Map<String, SystemRow> byName(PypsaFiles files, String name)
      throws InputException {
    Map<String, SystemRow> types = new LinkedHashMap<>();
    for (List<SystemRow> rows : List.of(builtIn(name).rows(), files.rows(name))) {
      rows.forEach(row -> types.put(row.cell(0).text(), row));
    }
    return types;
  }

  private static SystemTable builtIn(String name) throws InputException {
    try (InputStream in = StandardTypes.class.getResourceAsStream(name)) {
      String text =
          new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
      return new SystemTable(
          new CellGrid("Merit's " + name, "", ",", DelimitedRows.read(text, ',')), List.of());
    } catch (IOException | TextException e) {
      throw new IllegalStateException("The built-in " + name + " is damaged", e);
    }
  }
}
