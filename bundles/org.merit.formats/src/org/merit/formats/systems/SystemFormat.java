package org.merit.formats.systems;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.merit.formats.CaseFormat;
import org.merit.model.cases.DispatchCase;

/** Another program's format for a whole system. It is known by its content, and is only read. */
public interface SystemFormat extends CaseFormat {
  @Override
  default List<String> extensions() {
    return List.of();
  }

  @Override
  default boolean writes() {
    return false;
  }

  @Override
  default void write(DispatchCase model, OutputStream out) throws IOException {
    throw new IOException("Merit reads " + name() + " cases, but does not write them");
  }
}
