package org.merit.formats;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;

/** Input that cannot be used. The message is ready to show: a line for each problem. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 20;

  private final transient List<InputProblem> problems;

  /** One or more problems, in the order in which to show them. */
  public InputException(List<InputProblem> problems) {
    super(describe(problems));
    this.problems = List.copyOf(problems);
  }

  /** A problem on one line of a file. */
  public InputException(String file, int line, String message) {
    this(List.of(new InputProblem(file, line, message)));
  }

  /** A problem with a file as a whole. */
  public InputException(String file, String message) {
    this(file, InputProblem.NO_LINE, message);
  }

  /** Every problem, including those that the message leaves out. */
  public List<InputProblem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return Objects.toString(super.getMessage());
  }

  private static String describe(List<InputProblem> problems) {
    if (problems.isEmpty()) {
      throw new IllegalArgumentException("An input error needs a problem");
    }
    StringJoiner lines = new StringJoiner("\n");
    int shown = problems.size() == SHOWN + 1 ? SHOWN + 1 : SHOWN;
    problems.stream().limit(shown).forEach(problem -> lines.add(problem.text()));
    if (problems.size() > shown) {
      lines.add(String.format(Locale.ROOT, "... and %,d more problems.", problems.size() - shown));
    }
    return lines.toString();
  }
}
