package org.merit.ui.editing;

import java.util.List;
import org.merit.formats.InputException;

/**
 * Something wrong or doubtful in an editor's text.
 *
 * @param line counted from 1; 0 for the file as a whole
 * @param place where a model page shows it, in the editor's own terms; empty for the source page
 */
public record Problem(boolean isError, int line, String message, String place) {
  /** The errors of a reader, to be shown in the source. */
  public static List<Problem> of(InputException failure) {
    return failure.problems().stream()
        .map(each -> new Problem(true, each.line(), each.message(), ""))
        .toList();
  }
}
