package org.merit.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.merit.solver.RefusalException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code merit ide}. The launch script starts the workbench itself; this gives the help, or says
 * that there is none.
 */
@Command(description = "Open the workbench.")
final class IdeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Files, result folders or built-in cases to open.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "The workspace (default: ~/merit-workspace).")
  String workspace = "";

  @Override
  public Integer call() throws RefusalException {
    throw new RefusalException(
        "This installation is the command line alone. The merit-ide archive has the workbench.");
  }
}
