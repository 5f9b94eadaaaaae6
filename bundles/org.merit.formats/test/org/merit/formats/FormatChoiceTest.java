package org.merit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.merit.model.cases.DispatchCase;

class FormatChoiceTest {
  private static final String LIST =
      "JSON (.json), csv (.csv), m (.m), own (.own), pglib-uc, xlsx (.xlsx).";

  /** A format that is only ever chosen, never run. */
  private record Named(String name) implements CaseFormat {
    @Override
    public List<String> extensions() {
      return List.of(name);
    }

    @Override
    public CaseDocument read(Path file, String shownName, ReadOptions options)
        throws InputException {
      throw new InputException(shownName, "read as " + name);
    }

    @Override
    public void write(DispatchCase model, OutputStream out) throws IOException {
      throw new IOException(name);
    }
  }

  private final Cases cases =
      Cases.standard(new Named("csv"), new Named("m"), new Named("xlsx"), new Named("own"));
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(
        folder.resolve(name), content.translateEscapes(), StandardCharsets.ISO_8859_1);
  }

  private void assertNamed(String name, String words) {
    String message =
        assertThrows(InputException.class, () -> cases.open(name, folder)).getMessage();
    assertTrue(
        message.startsWith(name + ": ") && message.contains(words) && message.contains(LIST),
        message);
    assertEquals(1, message.lines().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.gms | Table d(i,*)\\nU1 1 2\\nU2 3 4 | a GAMS model
      model | Sets i;\\nSolve ed using qcp minimizing z; | a GAMS model
      a.mat | anything | MATLAB data file
      a.m | MATLAB 5.0 MAT-file, Platform | MATLAB data file
      a.json | MATLAB 7.3 MAT-file | MATLAB data file
      a.RAW | 0, 100.00, 33\\n1, 2, 3 | PSS/E
      a.xls | \\320\\317\\21\\340 | old .xls workbook
      a.xlsx | PK\\3\\4mimetypeapplication/vnd.oasis.opendocument.spreadsheet | OpenDocument
      a.csv | %PDF-1.7 | a PDF
      a.csv.gz | \\37\\213 | archive
      a.dat | param pmax :=\\n1 200\\n2 300; | AMPL
      a.xml | <?xml version="1.0"?><a/> | XML
      a.xyz | some words | the format .xyz is not known
      a.json | pmin,pmax\\n1,2 | a table of text. Give it a name that ends in .csv
      a.json | {"bus": {}, "gen": {}, "per_unit": true} | PowerModels
      a.json | {"cases": [], "solvers": []} | a study
      a.json | {"a":1, "b":1, "c":1, "d":1, "e":1, "f":1, "g":1, "h":1} | not a Merit case
      """)
  void aFormatThatIsNotReadIsNamedWithThoseThatAre(String name, String content, String words)
      throws IOException {
    file(name, content);
    assertNamed(name, words);
  }

  @Test
  void aFolderIsNamed() throws IOException {
    Files.createDirectory(folder.resolve("grid"));
    assertNamed("grid", "this is a folder");
    file("grid/generators.csv", "");
    assertNamed("grid", "PyPSA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.dat | name,pmin,pmax\\nA,10,90 | csv
      units | pmin;pmax\\r\\n1,5;2,5 | csv
      a.xls | pmin\\tpmax\\n1\\t2 | csv
      a.csv | function mpc = a | m
      a.bak | % old\\nmpc.bus = [1 2]; | m
      a.xlsm | PK\\3\\4xl/workbook.xml | xlsx
      a.own | {"bus": 1} | own
      a.own | %PDF-1.7 | own
      """)
  void contentDecidesExceptForAPlugInsExtension(String name, String content, String format)
      throws IOException {
    assertEquals(format, cases.formatOf(file(name, content)).orElseThrow().name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.case", "a.gms", "a.mat", "a.csv"})
  void jsonOpensUnderAnyName(String name) throws Exception {
    Files.writeString(
        folder.resolve(name), " \n" + BuiltInCases.text("wood3"), StandardCharsets.UTF_16);
    assertEquals(850, cases.open(name, folder).problem().demandMw());
  }
}
