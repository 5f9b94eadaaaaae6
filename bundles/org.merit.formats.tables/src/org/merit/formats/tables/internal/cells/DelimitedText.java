package org.merit.formats.tables.internal.cells;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.text.TextFiles;
import org.merit.text.DelimitedRows;
import org.merit.text.EncodedText;
import org.merit.text.Separators;
import org.merit.text.TableCell;
import org.merit.text.TextException;

/** Reads a text table, whichever of the usual separators it has. */
final class DelimitedText {
  private DelimitedText() {}

  static CellGrid read(Path file, String shownName, ReadOptions options, SizeLimit limit)
      throws InputException {
    return read(
        file,
        shownName,
        options,
        limit,
        head -> Separators.of(head, options.decimal().isPresent()).get(0));
  }

  static CellGrid read(
      Path file,
      String shownName,
      ReadOptions options,
      SizeLimit limit,
      Function<String, Character> separatorOf)
      throws InputException {
    EncodedText text = TextFiles.open(file, shownName, options.encoding());
    char separator = separatorOf.apply(head(text));
    List<List<TableCell>> rows = new ArrayList<>();
    try {
      DelimitedRows.read(
          text.reader(),
          separator,
          true,
          (cells, line) -> limit.add(DelimitedRows.pack(cells, line, separator), rows));
    } catch (TextException e) {
      throw TextFiles.refusal(shownName, e);
    }
    if (rows.isEmpty()) {
      throw new InputException(
          shownName, "the file is empty, or every cell is. Check that it was saved in full.");
    }
    return new CellGrid(shownName, "", String.valueOf(separator), rows, text.isGuessed());
  }

  private static String head(EncodedText text) {
    char[] head = new char[Separators.SAMPLE_CHARACTERS];
    try (Reader in = text.reader()) {
      return new String(head, 0, Math.max(0, in.read(head)));
    } catch (IOException e) {
      throw new UncheckedIOException("Reading from memory cannot fail", e);
    }
  }
}
