package org.merit.results.saved;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.dispatch.Audit;
import org.merit.dispatch.Quantity;
import org.merit.formats.BuiltInCases;
import org.merit.formats.CaseDocument;
import org.merit.formats.Cases;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.scenario.CaseReading;
import org.merit.formats.scenario.LoadProfile;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.Json;
import org.merit.model.CaseDemand;
import org.merit.operations.check.SolvedFor;

/** Finds the case that a result's file was solved from. */
public record CaseSearch(Cases cases, SealedFile result) {
  private static final int MOST_FILES = 200;
  private static final int HEAD_BYTES = 1 << 16;

  /** Returns the name that the result gives its case. */
  public String caseName() throws InputException {
    return result.root().get("case").asText();
  }

  /**
   * Returns the first case of the result's name that it fits: a file or a system's folder in one of
   * the folders, or else a built-in case.
   */
  public Optional<CaseMatch> find(List<Path> folders) throws InputException {
    String name = caseName();
    List<String> candidates = new ArrayList<>();
    folders.stream().distinct().forEach(folder -> candidates.addAll(filesIn(folder, name)));
    candidates.addAll(BuiltInCases.names());
    for (String candidate : candidates) {
      try {
        CaseMatch match = fit(candidate);
        if (match.loaded().problem().name().equals(name)) {
          return Optional.of(match);
        }
      } catch (InputException e) {
        continue; // Most are other cases, or none. The user is asked if no file fits.
      }
    }
    return Optional.empty();
  }

  /**
   * Sets the result against a file or a built-in case.
   *
   * @throws InputException with the reason, if it does not fit
   */
  public CaseMatch fit(String candidate) throws InputException {
    CaseReading stated = CaseReading.statedIn(result.root());
    if (!stated.equals(CaseReading.USUAL) && !isOwnFormat(candidate)) {
      return fit(candidate, stated.options());
    }
    if (result.root().find(Quantity.FLOW.key()).isEmpty()
        || !candidate.toLowerCase(Locale.ROOT).endsWith(".m")) {
      return fit(candidate, ReadOptions.NONE);
    }
    // It was solved from a converted case, and does not say which line model that has.
    ReadOptions wired = ReadOptions.NONE.withExtra(ReadOptions.Extra.NETWORK);
    try {
      return fit(candidate, wired);
    } catch (InputException e) {
      return fit(candidate, wired.withDcModel(ReadOptions.DcModel.SERIES));
    }
  }

  private CaseMatch fit(String candidate, ReadOptions reading) throws InputException {
    List<Double> demands = SolvedFor.of(result.root()).demandsMw();
    if (demands.isEmpty()) {
      throw new InputException(
          result.name(), "this result states no demand. Solve the case again.");
    }
    CaseDocument document = read(candidate, reading, demands.get(0));
    Scenario options = Members.options(result.root());
    Optional<LoadedCase> own = withOwnDemand(document, options, demands);
    boolean single = !result.root().get("demand").isList();
    LoadedCase loaded = own.isPresent() ? own.get() : withDemands(document, options, demands);
    try {
      Optional<String> misfit = misfit(loaded);
      if (misfit.isPresent()) {
        throw new InputException(
            candidate,
            "the result does not fit this case: "
                + misfit.get()
                + ". Choose the case as it was when it was solved.");
      }
      return new CaseMatch(
          candidate,
          isOwnFormat(candidate)
              ? CaseText.fingerprint(document.model())
              : CaseText.fingerprint(cases, Path.of(candidate)),
          loaded,
          own.isEmpty() && single
              ? OptionalDouble.of(CaseDemand.mw(loaded.model())[0])
              : OptionalDouble.empty(),
          CaseReading.of(reading));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(candidate, "the result does not fit this case: " + e.getMessage());
    }
  }

  /** A result's demand includes a network's shunts, which come on top of one that is given. */
  private LoadedCase withDemands(CaseDocument document, Scenario options, List<Double> demands)
      throws InputException {
    LoadedCase loaded = given(options, demands).load(document);
    // Measured, since --without network keeps them too.
    double shuntMw = loaded.problem().demandMw() - demands.get(0);
    return shuntMw == 0
        ? loaded
        : given(options, demands.stream().map(mw -> SolvedFor.lessShunts(mw, shuntMw)).toList())
            .load(document);
  }

  private Scenario given(Scenario options, List<Double> demands) throws InputException {
    return result.root().get("demand").isList()
        ? options.withProfile(profile(options, demands))
        : options.withDemand(demands.get(0));
  }

  /** A table of units has no demand, and is read only with one. */
  private CaseDocument read(String candidate, ReadOptions reading, double demandMw)
      throws InputException {
    if (BuiltInCases.names().contains(candidate)) {
      return JsonCaseFormat.parse(candidate, BuiltInCases.text(candidate));
    }
    Path file = Path.of(candidate);
    return cases.read(
        file,
        isJson(file) || result.root().find(Quantity.FLOW.key()).isPresent()
            ? reading
            : reading.withDemand(demandMw));
  }

  private static Optional<LoadedCase> withOwnDemand(
      CaseDocument document, Scenario options, List<Double> demands) {
    try {
      return Optional.of(options.load(document))
          .filter(
              loaded ->
                  IntStream.range(0, loaded.problem().periods())
                      .mapToObj(loaded.problem()::demandMw)
                      .toList()
                      .equals(demands));
    } catch (InputException e) {
      return Optional.empty(); // It may be valid with the result's demand; if not, that says why.
    }
  }

  /** The result has only the periods that were chosen, so those before them are filled in. */
  private LoadProfile profile(Scenario options, List<Double> demands) throws InputException {
    int first = Integer.parseInt(options.options().getOrDefault("periods", "1").split("-")[0]);
    List<Double> all = new ArrayList<>(Collections.nCopies(first - 1, demands.get(0)));
    all.addAll(demands);
    return LoadProfile.of(all)
        .withMinutes(OptionalDouble.of(Members.number(result.root(), "period_minutes").orElse(60)));
  }

  private Optional<String> misfit(LoadedCase loaded) throws InputException, IOException {
    if (SolveReader.holdsCase(result)) {
      boolean same =
          Arrays.equals(CaseText.of(loaded.model()), CaseText.of(CaseText.read(result).model()));
      return same ? Optional.empty() : Optional.of("it holds another");
    }
    StatedSolve stated = new StatedSolve(result, loaded.problem());
    Optional<Audit> audit;
    try {
      audit = stated.audit();
    } catch (InputException e) {
      // The advice that follows the first sentence is for those who type a schedule.
      return Optional.of(e.problems().get(0).message().split("\\. ")[0]);
    }
    if (audit.isEmpty() && !loaded.problem().name().equals(caseName())) {
      return Optional.of("it has no dispatch to check, and is of a case named " + caseName());
    }
    return stated.contradiction(audit);
  }

  /** Files of the case's name come first. A JSON case may have any name, so those follow. */
  private List<String> filesIn(Path folder, String name) {
    Predicate<Path> named = file -> String.valueOf(file.getFileName()).startsWith(name + ".");
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      ? (isJson(file)
                          ? mayBeCase(file, named.test(file) ? "" : Json.quote(name))
                          : named.test(file))
                      : isSystemFolder(file, name))
          .filter(file -> !file.toString().equals(result.name()))
          .sorted(
              Comparator.comparing((Path file) -> !named.test(file)).thenComparing(Path::toString))
          .limit(MOST_FILES)
          .map(Path::toString)
          .toList();
    } catch (IOException e) {
      return List.of(); // A folder that cannot be listed offers no case.
    }
  }

  private static boolean isSystemFolder(Path path, String name) {
    return Files.isDirectory(path) && String.valueOf(path.getFileName()).equals(name);
  }

  /** Looks only at the start, since other results beside this one may be large. */
  private static boolean mayBeCase(Path file, String word) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).replace("\0", "");
      return head.contains(word) && !head.contains("\"status\"");
    } catch (IOException e) {
      return false; // It could not be read as a case either.
    }
  }

  private static boolean isOwnFormat(String candidate) {
    return BuiltInCases.names().contains(candidate) || isJson(Path.of(candidate));
  }

  private static boolean isJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }
}
