package org.merit.formats.tables.internal;

import java.util.List;
import org.merit.formats.CaseFormat;
import org.osgi.service.component.annotations.Component;

/** A unit table, written with commas. */
@Component(service = CaseFormat.class)
public final class CsvFormat extends TextTableFormat {
  public CsvFormat() {
    super(',');
  }

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }
}
