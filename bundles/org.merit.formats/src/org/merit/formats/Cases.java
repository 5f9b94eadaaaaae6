package org.merit.formats;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.dispatch.Finding;
import org.merit.dispatch.Spelling;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.pglib.PglibFormat;
import org.merit.formats.recognition.FileKind;
import org.merit.formats.recognition.ForeignJson;
import org.merit.formats.text.AtomicFiles;
import org.merit.model.CaseDemand;
import org.merit.model.FeatureUse;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Opens and saves cases, in whichever installed format a file's extension or content shows. */
@Component(service = Cases.class)
public final class Cases {
  /** The format of the built-in cases, and of a file that is saved without an extension. */
  private final CaseFormat ownFormat = new JsonCaseFormat();

  private final List<CaseFormat> formats = new CopyOnWriteArrayList<>();

  /** For Declarative Services. Outside OSGi, use {@link #standard}. */
  public Cases() {}

  /** With the formats of this bundle and any others, for use outside OSGi. */
  public static Cases standard(CaseFormat... more) {
    Cases cases = new Cases();
    cases.addFormat(cases.ownFormat);
    cases.addFormat(new PglibFormat());
    List.of(more).forEach(cases::addFormat);
    return cases;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addFormat(CaseFormat format) {
    formats.add(format);
  }

  void removeFormat(CaseFormat format) {
    formats.remove(format);
  }

  /** The installed formats, by name. */
  public List<CaseFormat> formats() {
    return formats.stream().sorted(Comparator.comparing(CaseFormat::name)).toList();
  }

  /**
   * Opens a file or a folder or, if there is none of that name, a built-in case.
   *
   * @param baseFolder what a relative name is relative to
   */
  public LoadedCase open(String fileOrBuiltInName, Path baseFolder) throws InputException {
    return open(fileOrBuiltInName, baseFolder, ReadOptions.NONE);
  }

  /** As {@link #open(String, Path)}, with what the user has said about the file. */
  public LoadedCase open(String fileOrBuiltInName, Path baseFolder, ReadOptions options)
      throws InputException {
    return read(fileOrBuiltInName, baseFolder, options).load();
  }

  /** As {@link #open(String, Path, ReadOptions)}, without requiring the case to be valid. */
  public CaseDocument read(String fileOrBuiltInName, Path baseFolder, ReadOptions options)
      throws InputException {
    String name = fileOrBuiltInName;
    Path file = resolve(name, baseFolder);
    // A folder does not hide a built-in case: results are often kept in one named after it.
    if (BuiltInCases.names().contains(name) && (!Files.exists(file) || Files.isDirectory(file))) {
      refuseTableOptions(ownFormat, name, options);
      CaseDocument document = JsonCaseFormat.parse(name, BuiltInCases.text(name));
      return completed(document, ownFormat, options);
    }
    if (Files.notExists(file)) {
      throw new InputException(name, "there is no such file or built-in case. " + suggestion(name));
    }
    CaseFormat format = choice().reader(file, name);
    CaseDocument document = read(format, file, name, options);
    DispatchCase model = document.model();
    if (!CaseDemand.isKnown(model)
        && !(format instanceof JsonCaseFormat)
        && document.problems().stream().filter(each -> each.problem().isError()).count() == 1) {
      boolean mayBeOnBuses =
          document.notes().stream().anyMatch(note -> note.code().equals("network-sheets"));
      throw new InputException(
          name,
          "the file gives no demand. Give it in MW with --demand."
              + (mayBeOnBuses
                  ? " To read its lines and the loads of its buses, give --with network."
                  : ""));
    }
    return document;
  }

  /** Reads a file without requiring it to be valid, as an editor must. */
  public CaseDocument read(Path file) throws InputException {
    return read(file, ReadOptions.NONE);
  }

  /** As {@link #read(Path)}, with what the user has said about the file. */
  public CaseDocument read(Path file, ReadOptions options) throws InputException {
    return read(choice().reader(file, file.toString()), file, file.toString(), options);
  }

  private CaseDocument read(CaseFormat format, Path file, String shownName, ReadOptions options)
      throws InputException {
    refuseTableOptions(format, shownName, options);
    CaseDocument document;
    try {
      document =
          Objects.requireNonNull(format.read(file, shownName, options), "no case was returned");
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(shownName, fault(format, e));
    }
    if (!document.unread().isEmpty()) {
      refuseForeignJson(format, file, shownName);
    }
    return completed(document, format, options);
  }

  private void refuseForeignJson(CaseFormat format, Path file, String shownName)
      throws InputException {
    Optional<FileKind> kind =
        format instanceof JsonCaseFormat ? ForeignJson.of(file) : Optional.empty();
    if (kind.isPresent()) {
      throw choice().refusal(shownName, kind.get());
    }
  }

  private static CaseDocument completed(
      CaseDocument document, CaseFormat format, ReadOptions options) {
    options.applyDemand(document.model());
    List<Finding> idle = new ArrayList<>();
    for (ReadOptions.Extra extra : options.extras()) {
      // Only some workbooks have a network to ask for, so their format does not offer it.
      boolean wasRead =
          extra == ReadOptions.Extra.NETWORK
              && format.readsTables()
              && document.model().getNetwork() != null;
      if (!format.extras().contains(extra) && !wasRead) {
        idle.add(
            Finding.warning(
                "with-no-effect",
                document.file()
                    + ": asking for "
                    + extra.word()
                    + " has no effect, because the "
                    + format.name()
                    + " format is read the same either way. Leave out --with "
                    + extra.word()
                    + "."));
      }
    }
    if (options.dcModel().isPresent() && !format.takesDcModel()) {
      idle.add(
          Finding.warning(
              "dc-model-no-effect",
              document.file()
                  + ": the line model has no effect, because the "
                  + format.name()
                  + " format leaves no choice of one. Leave out --dc-model."));
    }
    return document.withNotes(idle);
  }

  /**
   * Returns the format that would read a file, or nothing if none would.
   *
   * @since 1.1
   */
  public Optional<CaseFormat> formatOf(Path file) {
    try {
      return Optional.of(choice().reader(file, file.toString()));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the files that a case is read from: the file itself, or those that matter in a folder.
   *
   * @since 1.1
   */
  public List<Path> files(Path path) {
    return formatOf(path).map(format -> format.files(path)).orElse(List.of(path));
  }

  private static void refuseTableOptions(CaseFormat format, String shownName, ReadOptions options)
      throws InputException {
    if (options.concernsTables() && !format.readsTables()) {
      throw new InputException(
          shownName,
          "this is a "
              + format.name()
              + " case, and --map, --decimal, --sheet, --loss, --base-mva and --fuel-prices are for tables. Leave them out.");
    }
  }

  /** Returns a sentence on each thing that saving a model under this name would leave out. */
  public List<String> omissions(DispatchCase model, Path file) {
    return choice()
        .claiming(FormatChoice.extension(file))
        .map(format -> omissions(model, format))
        .orElse(List.of());
  }

  private static List<String> omissions(DispatchCase model, CaseFormat format) {
    List<String> omissions = new ArrayList<>(format.omissions(model));
    List<EStructuralFeature> unknown =
        FeatureUse.where(
            model,
            (part, feature) ->
                Terms.since(feature) > format.caseVersion() && !Terms.isOfGridPart(feature));
    if (format.writes() && !unknown.isEmpty()) {
      omissions.add(
          "The format '"
              + format.name()
              + "' was made for an older Merit, and may leave out "
              + FeatureUse.keys(unknown)
              + ". Save as JSON to keep them.");
    }
    return omissions;
  }

  /** The extensions that a case can be saved with. */
  public List<String> writableExtensions() {
    return formats().stream()
        .filter(CaseFormat::writes)
        .flatMap(each -> each.extensions().stream())
        .toList();
  }

  /** Saves atomically. An extension that no format claims is refused; none at all means JSON. */
  public void save(DispatchCase model, Path file) throws IOException {
    String extension = FormatChoice.extension(file);
    Optional<CaseFormat> format =
        extension.isEmpty() ? Optional.of(ownFormat) : choice().claiming(extension);
    if (format.isEmpty() || !format.get().writes()) {
      List<String> known = writableExtensions();
      throw new FileSystemException(
          file.toString(),
          null,
          "a case cannot be saved as ." + extension + "; use ." + String.join(" or .", known));
    }
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    try {
      AtomicFiles.write(file, out -> format.get().write(model, stem, out));
    } catch (RuntimeException | LinkageError e) {
      throw new FileSystemException(file.toString(), null, fault(format.get(), e));
    }
  }

  /** A format may be anyone's plug-in, so its faults are laid at its own door. */
  static String fault(CaseFormat format, Throwable thrown) {
    return "the format '"
        + format.name()
        + "' ("
        + format.getClass().getName()
        + ") failed with "
        + thrown
        + ". Check the case, and tell the format's author.";
  }

  private FormatChoice choice() {
    return new FormatChoice(formats(), ownFormat);
  }

  private static Path resolve(String name, Path baseFolder) throws InputException {
    if (name.isBlank()) {
      throw new InputException(
          "\"" + name + "\"", "the name of the case is empty. " + suggestion(name));
    }
    try {
      return baseFolder.resolve(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          name, "this cannot be the name of a file here. Check it for stray characters.");
    }
  }

  private static String suggestion(String name) {
    return Spelling.nearest(name.replaceFirst("(?i)\\.json$", ""), BuiltInCases.names())
        .map(nearest -> "Did you mean the built-in case " + nearest + "?")
        .orElse(
            "Give the path of a case file, or one of "
                + String.join(", ", BuiltInCases.names())
                + ".");
  }
}
