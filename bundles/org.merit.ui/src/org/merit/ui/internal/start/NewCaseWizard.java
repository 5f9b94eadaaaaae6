package org.merit.ui.internal.start;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.merit.formats.text.Json;
import org.merit.ui.NewFileWizard;

/** Makes a case of a few plain units, which solves as it is. */
public final class NewCaseWizard extends NewFileWizard {
  private int units = 3;

  public NewCaseWizard() {
    super(
        "New Case",
        "A case starts with plain units, which you can edit or paste over.",
        "case",
        "json");
  }

  @Override
  protected void addFields(Composite parent) {
    new Label(parent, SWT.NONE).setText("&Units:");
    Spinner count = new Spinner(parent, SWT.BORDER);
    count.setValues(units, 1, 10_000, 0, 1, 10);
    count.addListener(SWT.Modify, event -> units = count.getSelection());
  }

  @Override
  protected String content(IFile file) {
    String rows =
        IntStream.rangeClosed(1, units)
            .mapToObj(
                k ->
                    "  {\"name\": \"G"
                        + k
                        + "\", \"pmin\": 0, \"pmax\": 100, \"c0\": 0, \"c1\": 10, \"c2\": 0.01}")
            .collect(Collectors.joining(",\n"));
    return "{\n \"name\": "
        + Json.quote(file.getFullPath().removeFileExtension().lastSegment())
        + ",\n \"demand\": "
        + 50 * units
        + ",\n \"units\": [\n"
        + rows
        + "\n ]\n}\n";
  }
}
