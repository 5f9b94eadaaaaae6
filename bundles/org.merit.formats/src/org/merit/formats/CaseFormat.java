package org.merit.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.merit.model.cases.DispatchCase;

/**
 * Reads and writes one kind of case file. Publish it as a service, and {@link Cases} will use it.
 */
public interface CaseFormat {
  /** The name that people know it by, such as "JSON". */
  String name();

  /** The extensions of its files, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Tells whether a file or a folder is in this format by its content, whatever its name. It is
   * asked before extensions are looked at, so it must be quick, and sure.
   *
   * @since 1.1
   */
  default boolean recognises(Path path) {
    return false;
  }

  /**
   * Returns the files that a case is read from. For a folder they are those that matter in it.
   *
   * @since 1.1
   */
  default List<Path> files(Path path) {
    return List.of(path);
  }

  /**
   * Reads a file, or a folder that it {@link #recognises}, into a model, which need not be valid.
   *
   * @param shownName what messages call the file
   * @throws InputException if no model can be made of it
   */
  CaseDocument read(Path file, String shownName, ReadOptions options) throws InputException;

  /**
   * Tells whether it takes the options for tables, such as a column mapping. If not, they are
   * refused.
   */
  default boolean readsTables() {
    return false;
  }

  /**
   * Returns what it reads only when {@link ReadOptions#extras} asks for it. A user who asks for
   * anything else is warned that the request has no effect.
   *
   * @since 1.1
   */
  default Set<ReadOptions.Extra> extras() {
    return Set.of();
  }

  /**
   * Tells whether it takes {@link ReadOptions#dcModel}. If not, a user who chooses one is warned.
   *
   * @since 1.1
   */
  default boolean takesDcModel() {
    return false;
  }

  /** Tells whether it writes too. */
  default boolean writes() {
    return true;
  }

  /**
   * Returns the newest version of Merit's case format whose keys it writes, or names among its
   * {@link #omissions}. Users are warned that any newer key may be left out.
   *
   * @since 1.1
   */
  default int caseVersion() {
    return 1;
  }

  /** Returns a sentence on each thing that writing this model would leave out. */
  default List<String> omissions(DispatchCase model) {
    return List.of();
  }

  /** Writes a model, and leaves the stream open. */
  void write(DispatchCase model, OutputStream out) throws IOException;

  /**
   * Writes a model for a file of a known name. Only a format that states the name needs this.
   *
   * @param fileStem the file's name without its extension
   * @since 1.1
   */
  default void write(DispatchCase model, String fileStem, OutputStream out) throws IOException {
    write(model, out);
  }
}
