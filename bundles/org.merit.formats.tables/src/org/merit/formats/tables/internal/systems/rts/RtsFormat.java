package org.merit.formats.tables.internal.systems.rts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.merit.formats.CaseDocument;
import org.merit.formats.CaseFormat;
import org.merit.formats.InputException;
import org.merit.formats.ReadOptions;
import org.merit.formats.systems.SystemFormat;
import org.merit.formats.tables.internal.systems.SystemFolder;
import org.osgi.service.component.annotations.Component;

/** The source data of RTS-GMLC, with its day-ahead series. */
@Component(service = CaseFormat.class)
public final class RtsFormat implements SystemFormat {
  /** Where the tables are, seen from themselves, from RTS_Data and from the repository's root. */
  private static final List<String> PLACES = List.of("", "SourceData/", "RTS_Data/SourceData/");

  /** The data's reactances are per unit on this base. */
  private static final double BASE_MVA = 100;

  @Override
  public String name() {
    return "RTS-GMLC";
  }

  @Override
  public boolean recognises(Path path) {
    return place(path).isPresent();
  }

  @Override
  public List<Path> files(Path path) {
    String place = place(path).orElse("");
    List<String> names =
        new ArrayList<>(
            List.of(
                "bus.csv",
                "branch.csv",
                "dc_branch.csv",
                "gen.csv",
                "storage.csv",
                "reserves.csv",
                RtsSeries.POINTERS));
    names.addAll(
        RtsSeries.dataFiles(new SystemFolder(path, "", ReadOptions.NONE, BASE_MVA), place));
    return names.stream().flatMap(name -> SystemFolder.find(path, place + name).stream()).toList();
  }

  @Override
  public CaseDocument read(Path path, String shownName, ReadOptions options) throws InputException {
    String place = place(path).orElse("");
    SystemFolder folder = new SystemFolder(path, shownName, options, BASE_MVA);
    RtsSeries series = new RtsSeries(folder, place);
    new RtsNetwork(folder, place).read(series);
    RtsReserves reserves = new RtsReserves(folder, place, series);
    new RtsUnits(folder, series, reserves, new RtsStores(folder, place, series)).read(place);
    series.warnOfUnused();
    return folder.document("RTS-GMLC data");
  }

  private static Optional<String> place(Path path) {
    return PLACES.stream()
        .filter(
            place ->
                Files.isDirectory(path)
                    && SystemFolder.find(path, place + "gen.csv").isPresent()
                    && SystemFolder.find(path, place + "bus.csv").isPresent())
        .findFirst();
  }
}
