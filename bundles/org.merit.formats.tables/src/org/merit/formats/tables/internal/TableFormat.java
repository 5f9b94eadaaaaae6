package org.merit.formats.tables.internal;

import java.nio.file.Path;
import java.util.Set;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.sheets.CaseReader;
import org.merit.model.CaseVersion;

/** Tables are read alike whatever their extension, since the content tells text from a workbook. */
abstract class TableFormat implements CaseFormat {
  @Override
  public boolean readsTables() {
    return true;
  }

  @Override
  public Set<ReadOptions.Extra> extras() {
    return Set.of(ReadOptions.Extra.COMMITMENT);
  }

  @Override
  public int caseVersion() {
    return CaseVersion.NEWEST;
  }

  @Override
  public CaseDocument read(Path file, String shownName, ReadOptions options) throws InputException {
    return CaseReader.read(file, shownName, options);
  }
}
