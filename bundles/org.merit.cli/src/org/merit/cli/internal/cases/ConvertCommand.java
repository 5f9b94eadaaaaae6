package org.merit.cli.internal.cases;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.merit.cli.internal.fuzzy.FuzzyCommand;
import org.merit.cli.internal.options.CaseOptions;
import org.merit.cli.internal.terminal.Environment;
import org.merit.cli.internal.terminal.Exit;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.text.AtomicFiles;
import org.merit.formats.text.OutputFile;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.OtherTools;
import org.merit.model.cases.DispatchCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code merit convert}. */
@Command(description = "Convert a case or a fuzzy system to the format of OUT's extension.")
public final class ConvertCommand implements Callable<Integer> {
  private final Environment environment;

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A case file or folder, a built-in case, or a .fcl, .fis or .fll file.")
  private Path in = Environment.HERE;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write or replace; never an input.")
  private Path out = Environment.HERE;

  @Mixin private CaseOptions options = new CaseOptions();

  public ConvertCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws InputException, IOException {
    if (FuzzyFiles.recognises(in.toString())) {
      convertSystem();
    } else {
      convertCase();
    }
    return Exit.DONE;
  }

  private void convertSystem() throws InputException, IOException {
    requireExtension("a fuzzy system", FuzzyFiles.EXTENSIONS);
    if (options.hasDemand()) {
      throw new InputException("--demand", "a fuzzy system has no demand. Leave the option out.");
    }
    if (!options.scenario().isEmpty()) {
      throw new InputException(
          options.scenario().arguments().get(0),
          "this is for a case, not a fuzzy system. Leave the option out.");
    }
    OutputFile.check(out, Map.of("the fuzzy system", in));
    FuzzySystem system = FuzzyCommand.open(in);
    String text;
    try {
      text = FuzzyFiles.text(system, out.toString());
    } catch (IllegalArgumentException e) {
      throw FuzzyCommand.because(
          new InputException(out.toString(), String.valueOf(e.getMessage())), e);
    }
    AtomicFiles.write(out, text.getBytes(StandardCharsets.UTF_8));
    OtherTools.ofConversion(system, in.toString(), out.toString())
        .forEach(warning -> environment.console().say("warning: " + out + ": " + warning));
  }

  private void convertCase() throws InputException, IOException {
    Cases cases = environment.cases();
    requireExtension("a case", cases.writableExtensions());
    OutputFile.check(out, options.inputs(in.toString(), cases));
    DispatchCase model = options.open(in.toString(), environment).model();
    cases.save(model, out);
    cases
        .omissions(model, out)
        .forEach(omission -> environment.console().say("warning: " + out + ": " + omission));
  }

  private void requireExtension(String what, List<String> extensions) throws InputException {
    String name = out.toString().toLowerCase(Locale.ROOT);
    if (extensions.stream().noneMatch(extension -> name.endsWith("." + extension))) {
      throw new InputException(
          out.toString(),
          in
              + " is read as "
              + what
              + ", so this name must end in ."
              + String.join(" or .", extensions)
              + ".");
    }
  }
}
