package org.merit.formats.matpower.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.text.FileText;
import org.merit.formats.text.TextFiles;
import org.merit.model.CaseVersion;
import org.merit.model.cases.DispatchCase;
import org.osgi.service.component.annotations.Component;

/** MATPOWER's case files. Versions 1 and 2 are read, with their plain arithmetic; 2 is written. */
@Component(service = CaseFormat.class)
public final class MatpowerFormat implements CaseFormat {
  static CaseDocument parse(String shownName, String text, ReadOptions options)
      throws InputException {
    Workspace workspace = new Workspace(shownName);
    try {
      String name = new MatlabScript(text, workspace).name();
      return new FleetReader(workspace).read(name, options);
    } catch (InputException e) {
      throw PlainScript.is(text) ? PlainScript.refusal(workspace) : e;
    }
  }

  @Override
  public String name() {
    return "MATPOWER";
  }

  @Override
  public List<String> extensions() {
    return List.of("m");
  }

  @Override
  public CaseDocument read(Path file, String shownName, ReadOptions options) throws InputException {
    FileText content = TextFiles.read(file, shownName, options.encoding());
    return content.warnOfGuess(parse(shownName, content.text(), options));
  }

  @Override
  public Set<ReadOptions.Extra> extras() {
    return Set.of(ReadOptions.Extra.RAMPS, ReadOptions.Extra.NETWORK, ReadOptions.Extra.COMMITMENT);
  }

  @Override
  public boolean takesDcModel() {
    return true;
  }

  @Override
  public int caseVersion() {
    return CaseVersion.NEWEST;
  }

  @Override
  public List<String> omissions(DispatchCase model) {
    return WriteOmissions.of(model);
  }

  @Override
  public void write(DispatchCase model, OutputStream out) throws IOException {
    write(model, Objects.toString(model.getName(), "merit"), out);
  }

  /** Octave warns of a function that is not named after its file. */
  @Override
  public void write(DispatchCase model, String fileStem, OutputStream out) throws IOException {
    if (WriteOmissions.hasFuels(model)) {
      throw new IOException(
          "a MATPOWER file cannot hold fuels, and these units would have no cost without them; use .xlsx or .json");
    }
    out.write(CaseWriter.bytes(model, fileStem));
  }
}
