package org.merit.formats.tables.internal;

import java.util.List;
import org.merit.formats.CaseFormat;
import org.osgi.service.component.annotations.Component;

/** A unit table, written with tabs. */
@Component(service = CaseFormat.class)
public final class TsvFormat extends TextTableFormat {
  public TsvFormat() {
    super('\t');
  }

  @Override
  public String name() {
    return "Tab-separated text";
  }

  @Override
  public List<String> extensions() {
    return List.of("tsv", "txt");
  }
}
