package org.merit.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.merit.formats.InputException;
import org.merit.formats.text.TextFiles;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.FuzzyFormatException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code merit fuzzy}, which only holds its commands. */
@Command(description = "Work with fuzzy systems: 'merit fuzzy eval SYSTEM INPUTS'.")
final class FuzzyCommand {
  private FuzzyCommand() {}

  static CommandLine create(Environment environment) {
    return new CommandLine(new FuzzyCommand())
        .addSubcommand("eval", new FuzzyEvalCommand(environment));
  }

  /** Reads a system that the user named. */
  static FuzzySystem open(Path file) throws InputException {
    try {
      return FuzzyFiles.read(file);
    } catch (FuzzyFormatException e) {
      throw because(new InputException(file + ":" + e.line() + ":" + e.column(), e.reason()), e);
    } catch (IOException e) {
      throw because(new InputException(file.toString(), TextFiles.reason(e)), e);
    }
  }

  static InputException because(InputException problem, Exception cause) {
    problem.initCause(cause);
    return problem;
  }
}
