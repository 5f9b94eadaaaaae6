package org.merit.formats.tables.internal.systems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.merit.dispatch.Finding;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.SourceLines;
import org.merit.formats.systems.SystemAccount;
import org.merit.formats.systems.SystemSeries;
import org.merit.formats.tables.internal.cells.CellGrid;
import org.merit.formats.text.FileText;
import org.merit.model.CaseDemand;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.matrix.TimeSeries;

/** A folder of tables that is being read, and the case that it is becoming. */
public final class SystemFolder {
  private final Path path;
  private final String shownName;
  private final ReadOptions options;
  private final DispatchCase model = CaseFactory.eINSTANCE.createDispatchCase();
  private final SourceLines lines = new SourceLines();
  private final List<Finding> findings = new ArrayList<>();
  private boolean isGuessed;

  /** Starts a case with an empty network, whose reactances are per unit on the given base. */
  public SystemFolder(Path path, String shownName, ReadOptions options, double baseMva) {
    this.path = path;
    this.shownName = shownName.replaceFirst("(?<=.)[/\\\\]+$", "");
    this.options = options;
    model.setName(Objects.toString(path.toAbsolutePath().normalize().getFileName(), "system"));
    model.setNetwork(GridFactory.eINSTANCE.createNetworkModel());
    model.getNetwork().setBaseMva(baseMva);
  }

  /**
   * Finds a file by a relative name. Folders that were made on Windows need not agree with
   * themselves about capitals.
   */
  public static Optional<Path> find(Path folder, String name) {
    Path found = folder;
    for (String part : name.split("[/\\\\]+")) {
      Optional<Path> next =
          part.matches("\\.\\.?") ? Optional.of(found.resolve(part)) : entry(found, part);
      if (next.isEmpty()) {
        return next;
      }
      found = next.get();
    }
    return Optional.of(found).filter(Files::isRegularFile);
  }

  private static Optional<Path> entry(Path folder, String name) {
    return entries(folder).stream()
        .filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
        .min(Comparator.comparing(entry -> !name.equals(String.valueOf(entry.getFileName()))));
  }

  /** Returns what a folder holds, by name; nothing if it cannot be listed. */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      return List.of(); // The files that a reader needs are then reported as missing.
    }
  }

  public Path path() {
    return path;
  }

  public DispatchCase model() {
    return model;
  }

  /** Returns what messages call a file of the folder. */
  public String shown(String name) {
    return shownName + "/" + name;
  }

  /**
   * Reads a table, if the folder has it.
   *
   * @param needed the columns that it must have
   */
  public Optional<SystemTable> table(String name, String... needed) throws InputException {
    Optional<Path> file = find(path, name);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    CellGrid grid = CellGrid.readExport(file.get(), shown(name), options);
    isGuessed |= grid.isGuessed();
    SystemTable table = new SystemTable(grid, List.of(needed));
    table
        .firstShortRow()
        .ifPresent(
            row ->
                warn(
                    "short-row",
                    row.problem(
                        "this line has fewer cells than the header, and the rest are taken as empty. Check that the file is complete.")));
    return Optional.of(table);
  }

  /** Returns the rows of a table; none if the folder lacks it. */
  public List<SystemRow> rows(String name, String... needed) throws InputException {
    return table(name, needed).map(SystemTable::rows).orElse(List.of());
  }

  /** As {@link #table}, for one that the folder must have. */
  public SystemTable required(String name, String... needed) throws InputException {
    return table(name, needed)
        .orElseThrow(
            () ->
                new InputException(
                    shown(name),
                    "there is no such file, and the system cannot be read without it. Copy the whole folder."));
  }

  /** Adds a part to the case, and notes its row, so that validation can name the file and line. */
  public <T extends EObject> void add(List<T> list, T part, SystemRow row) {
    list.add(part);
    lines.put(part, row.line());
    lines.putFile(part, row.file());
  }

  /** Gives the buses their loads. With several periods they are lists, which makes a profile. */
  public void setLoads(Map<String, double[]> mwByBus, int periods, double minutes) {
    List<NetworkBus> buses = model.getNetwork().getBuses();
    for (NetworkBus bus : buses) {
      double[] mw = mwByBus.getOrDefault(bus.getName(), new double[periods]);
      if (SystemSeries.unlessZero(mw).isPresent()) {
        bus.setLoad(periods > 1 ? TimeSeries.ofList(mw) : TimeSeries.of(mw[0]));
      }
    }
    if (periods > 1 && !CaseDemand.isProfile(model) && !buses.isEmpty()) {
      buses.get(0).setLoad(TimeSeries.ofList(new double[periods]));
    }
    if (periods > 1 && minutes != 60) {
      model.setPeriodMinutes(minutes);
    }
  }

  /** Warns of something that the case leaves out, and that may change the answer. */
  public void leaveOut(InputProblem what) {
    warn("not-modelled", what);
  }

  public void warn(String code, InputProblem what) {
    findings.add(Finding.warning(code, what.text()));
  }

  public void note(String code, InputProblem what) {
    findings.add(Finding.note(code, what.text()));
  }

  /**
   * Returns the finished case.
   *
   * @param what as for {@link SystemAccount#of}
   */
  public CaseDocument document(String what) {
    CaseDocument document =
        new CaseDocument(
                shownName,
                model,
                lines,
                List.of(),
                List.of(SystemAccount.of(shownName, what, model)))
            .withNotes(findings);
    return new FileText("", isGuessed).warnOfGuess(document);
  }
}
