package org.merit.ui.studies.internal.form;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.study.Study;
import org.merit.study.StudyFile;
import org.merit.study.StudyJson;
import org.merit.ui.Services;
import org.merit.ui.editing.Problem;

/** Finds what {@code merit study} would say of a text, and the entry that it is about. */
final class StudyCheck {
  static final String CASE = "case ";
  static final String SOLVER = "solver ";

  private StudyCheck() {}

  static List<Problem> problems(String fileName, String text, Path folder) {
    try {
      return problems(fileName, StudyJson.parse(fileName, text), folder);
    } catch (InputException e) {
      return Problem.of(e);
    }
  }

  private static List<Problem> problems(String fileName, StudyFile file, Path folder) {
    try {
      String own = "^" + Pattern.quote(fileName + ": ");
      return Study.of(file, fileName, folder, Services.cases(), Services.solvers())
          .warnings()
          .stream()
          .map(finding -> new Problem(false, 0, finding.message().replaceFirst(own, ""), ""))
          .toList();
    } catch (InputException e) {
      // The problems after the first are in the case that it names.
      InputProblem first = e.problems().get(0);
      String place = place(file, first.line());
      return e.problems().stream()
          .map(
              each ->
                  new Problem(
                      true, first.line(), each == first ? each.message() : each.text(), place))
          .toList();
    }
  }

  /** Entries that share a line cannot be told apart, so that line is shown in the source. */
  private static String place(StudyFile file, int line) {
    List<String> places =
        Stream.concat(
                IntStream.range(0, file.cases().size())
                    .filter(i -> file.cases().get(i).line() == line)
                    .mapToObj(i -> CASE + i),
                IntStream.range(0, file.solvers().size())
                    .filter(i -> file.solvers().get(i).line() == line)
                    .mapToObj(i -> SOLVER + i))
            .toList();
    return places.size() == 1 ? places.get(0) : "";
  }
}
