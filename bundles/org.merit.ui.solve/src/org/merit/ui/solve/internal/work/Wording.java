package org.merit.ui.solve.internal.work;

import org.merit.formats.text.FormWording;
import org.merit.ui.parameters.ScenarioForm;

/** Messages are written for the command line. This says them with the Solve view's fields. */
public final class Wording {
  private static final FormWording LOAD_FILE =
      FormWording.PLAIN.with("--demand-column", "Choose with the button Load File.");

  private Wording() {}

  public static String of(String message) {
    return ScenarioForm.withLabels(
            message.matches("(?s).*--(demand-column|decimal|encoding).*")
                ? LOAD_FILE.of(message)
                : message)
        .replaceAll(
            "Allow (it )?more time with --bound-time", "Solve with exact and a longer time limit")
        .replaceAll("add --set (\\w+)=[A-Z]+", "set the parameter $1")
        .replaceAll("add --set (\\w+)=", "set the parameter $1 to ")
        .replaceAll("--set (\\w+)=[A-Z]+", "the parameter $1")
        .replace("Leave out --solver to use the default solver.", "Choose the solver exact.");
  }
}
