package org.merit.ui.cases.internal.transfer;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.merit.model.CaseDemand;
import org.merit.model.cases.DispatchCase;
import org.merit.ui.Editors;
import org.merit.ui.Projects;
import org.merit.ui.Services;
import org.merit.ui.reading.BackgroundReader;
import org.merit.ui.reading.Messages;

/** The file to import, how to read it, what comes of that, and where the case goes. */
final class ImportPage extends TransferPage {
  private final Optional<Path> initial;
  private final Optional<IContainer> folder;
  private Optional<Form> form = Optional.empty();
  private Reading reading = Reading.NOTHING;
  private boolean busy;

  ImportPage(Optional<Path> initial, Optional<IContainer> folder) {
    super(
        "Import Case",
        "Make a case of a unit table (CSV, TSV, xlsx), a MATPOWER, pglib-uc or XMI file, or a PyPSA or RTS-GMLC folder.");
    this.initial = initial;
    this.folder = folder;
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    setControl(body);
    Form created = new Form(body);
    form = Optional.of(created);
    initial.ifPresentOrElse(created.source::set, created::start);
  }

  @Override
  boolean finish() {
    Path file = form.orElseThrow().target.path().orElseThrow();
    if (!save(
        reading.model().orElseThrow(), form.orElseThrow().source.path().orElseThrow(), file)) {
      return false;
    }
    Editors.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    return true;
  }

  private final class Form {
    private final FileField source;
    private final ImportOptions options;
    private final ColumnMapping mapping;
    private final UnitPreview preview;
    private final Messages messages;
    private final FileField target;
    private final BackgroundReader background;
    private String suggested = "";

    Form(Composite body) {
      GridLayoutFactory.swtDefaults().numColumns(6).margins(10, 5).spacing(8, 5).applyTo(body);
      background = new BackgroundReader(body);
      source = new FileField(body, "F&ile:", 3, SWT.OPEN, this::start);
      source.offerFolders("A whole system: a PyPSA export, or the data of RTS-GMLC");
      options = new ImportOptions(body, this::read);
      Composite middle = new Composite(body, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(middle);
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .span(6, 1)
          .hint(860, initial.filter(ImportRequest::isTable).isPresent() ? 226 : 270)
          .applyTo(middle);
      mapping = new ColumnMapping(middle, this::read, this::judge);
      options.onSheet(
          () -> {
            mapping.forget();
            read();
          });
      preview = new UnitPreview(middle);
      messages = new Messages(body, GridDataFactory.fillDefaults().span(6, 1).hint(400, 120));
      target = new FileField(body, "&Save as:", 4, SWT.SAVE, this::judge);
    }

    private void start() {
      boolean table = source.path().filter(ImportRequest::isTable).isPresent();
      mapping.forget();
      mapping.setVisible(table);
      options.reset(table, source.path().flatMap(Services.cases()::formatOf));
      if (target.text().equals(suggested)) {
        source
            .path()
            .ifPresent(
                file ->
                    folder.ifPresent(
                        place ->
                            target.set(
                                Projects.unused(
                                        place,
                                        FileField.stem(file).replaceAll("[:\\\\]", "-"),
                                        "json")
                                    .getLocation()
                                    .toPath())));
        suggested = target.text();
      }
      read();
    }

    private void read() {
      background.cancel();
      Optional<Path> file = source.path();
      if (file.isEmpty()) {
        show(Reading.NOTHING);
        return;
      }
      busy = true;
      judge();
      background.request(options.request(file.get(), mapping.chosen())::read, this::show);
    }

    private void show(Reading result) {
      reading = result;
      busy = false;
      options.show(result);
      result.table().ifPresent(table -> mapping.show(table.columns()));
      preview.show(result.model());
      messages.show(result.messages());
      judge();
    }

    private void judge() {
      if (source.path().isEmpty()) {
        require(
            source.text().isEmpty()
                ? getDescription()
                : "Give the full path of the file or folder.",
            NONE);
      } else if (busy) {
        require("Reading...", NONE);
      } else if (reading.model().isEmpty()) {
        require("The file cannot be read this way. The messages below say why.", ERROR);
      } else {
        judgeCase(reading.model().get());
      }
    }

    private void judgeCase(DispatchCase model) {
      if (mapping.awaitsConsent()) {
        require("Confirm or change the guess for: " + mapping.guessed() + ".", WARNING);
      } else if (!CaseDemand.isKnown(model)) {
        require("The file gives no demand. Enter it in MW, or a profile's file.", INFORMATION);
      } else if (target.path().filter(file -> "json".equals(FileField.extension(file))).isEmpty()) {
        require("Give the full path of a .json file to save the case as.", ERROR);
      } else {
        require("", NONE);
        if (reading.hasErrors()) {
          setMessage(
              "The case has errors. You can import it, and mend them in the editor.", WARNING);
        }
      }
    }
  }
}
