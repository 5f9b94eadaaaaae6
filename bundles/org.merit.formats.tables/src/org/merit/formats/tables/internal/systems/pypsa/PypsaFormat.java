package org.merit.formats.tables.internal.systems.pypsa;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.systems.SystemFormat;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.osgi.service.component.annotations.Component;

/** A network as PyPSA's export_to_csv_folder writes it, read as its optimisation would take it. */
@Component(service = CaseFormat.class)
public final class PypsaFormat implements SystemFormat {
  @Override
  public String name() {
    return "PyPSA";
  }

  @Override
  public boolean recognises(Path path) {
    return Files.isDirectory(path)
        && SystemFolder.find(path, "buses.csv").isPresent()
        && Stream.of("generators.csv", "network.csv", "snapshots.csv")
            .anyMatch(name -> SystemFolder.find(path, name).isPresent());
  }

  @Override
  public List<Path> files(Path path) {
    return PypsaFiles.inputs(path);
  }

  @Override
  public CaseDocument read(Path path, String shownName, ReadOptions options) throws InputException {
    SystemFolder folder = new SystemFolder(path, shownName, options, PypsaLines.BASE_MVA);
    PypsaFiles files = new PypsaFiles(folder);
    PypsaBuses buses = new PypsaBuses(files);
    new PypsaLines(files, buses).read();
    new PypsaLinks(files).read();
    new PypsaGenerators(files).read();
    new PypsaStores(files).read();
    files.warnOfRest();
    return folder.document("a PyPSA network");
  }
}
