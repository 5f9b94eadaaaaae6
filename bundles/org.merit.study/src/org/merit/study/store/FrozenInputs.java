package org.merit.study.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.LoadedCase;
import org.merit.formats.ReadOptions;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.formats.scenario.Scenario;
import org.merit.formats.text.AtomicFiles;
import org.merit.formats.text.Sha256;
import org.merit.model.CaseVersion;
import org.merit.solver.Attachment;
import org.merit.solver.Parameter;
import org.merit.solver.runner.ReferenceSolver;
import org.merit.solver.runner.Task;
import org.merit.study.Study;
import org.merit.study.StudyCase;
import org.merit.study.StudyFile;
import org.merit.study.StudyFile.CaseEntry;
import org.merit.study.StudyFile.ProfileEntry;
import org.merit.study.StudyFile.SolverEntry;
import org.merit.study.StudyJson;
import org.merit.study.store.Manifest.Entrant;
import org.merit.study.store.Manifest.RecordedCase;

/**
 * A folder's own copy of its study: a study file with every parameter spelled out, and the cases
 * and files that it names. The cases have their demands and what-if options applied already. Anyone
 * can rerun it, and it is what the jobs on a cluster read.
 */
final class FrozenInputs {
  static final String FOLDER = "inputs";
  static final String STUDY = FOLDER + "/study.json";

  private final StudyFile file;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final List<DispatchProblem> problems = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private int caseFormat = 1;

  private FrozenInputs(StudyFile file) {
    this.file = file;
  }

  static FrozenInputs of(Study study) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    List<CaseEntry> cases = new ArrayList<>();
    for (StudyCase subject : study.subjects()) {
      String name = "case-" + (cases.size() + 1) + ".json";
      files.put(name, json(subject.loaded()));
      cases.add(
          CaseEntry.of(name)
              .withLabel(subject.label())
              .withDemand(subject.entry().demandMw(), ProfileEntry.NONE));
    }
    List<SolverEntry> solvers = new ArrayList<>();
    for (SolverEntry entry : study.file().solvers()) {
      Task task = study.task(0, solvers.size());
      Map<String, String> set = new LinkedHashMap<>();
      task.settings()
          .values()
          .forEach(
              (key, value) -> {
                if (value instanceof Attachment attachment && attachment.isPresent()) {
                  String name =
                      "solver-" + (solvers.size() + 1) + "-" + key + extension(attachment.name());
                  files.put(name, attachment.content());
                  set.put(key, name);
                } else {
                  set.put(
                      key,
                      variesByCase(study, solvers.size(), key)
                          ? SolverEntry.BY_CASE
                          : Parameter.text(value));
                }
              });
      solvers.add(new SolverEntry(task.solver().id(), entry.shownLabel(), set, 0));
    }
    StudyFile given = study.file();
    FrozenInputs inputs =
        new FrozenInputs(
            new StudyFile(
                cases, solvers, given.runs(), given.seed(), given.budget(), given.targetGap()));
    inputs.files.putAll(files);
    study.subjects().forEach(subject -> inputs.add(subject.loaded()));
    return inputs;
  }

  /** The reference solver's gap and window depend on the case, unless they are given. */
  private static boolean variesByCase(Study study, int entrant, String key) {
    return study.task(0, entrant).solver() instanceof ReferenceSolver
        && IntStream.range(0, study.subjects().size())
                .mapToObj(
                    subject ->
                        study.task(subject, entrant).settings().values().getOrDefault(key, ""))
                .distinct()
                .count()
            > 1;
  }

  static FrozenInputs read(Path folder) throws InputException, IOException {
    FrozenInputs inputs = new FrozenInputs(StudyJson.read(folder.resolve(STUDY)));
    Path own = folder.resolve(FOLDER);
    try (Stream<Path> entries = Files.list(own)) {
      for (Path entry :
          entries.filter(each -> each.getFileName().toString().startsWith("solver-")).toList()) {
        inputs.files.put(entry.getFileName().toString(), Files.readAllBytes(entry));
      }
    }
    for (CaseEntry entry : inputs.file.cases()) {
      if (!entry.name().matches("case-\\d+\\.json")) {
        throw new InputException(
            folder.resolve(STUDY).toString(),
            entry.line(),
            "this file was edited. Restore it, or run the study into a new folder.");
      }
      Path path = own.resolve(entry.name());
      LoadedCase loaded = new JsonCaseFormat().read(path, path.toString(), ReadOptions.NONE).load();
      // Written again, so that its digest does not depend on which release laid it out.
      inputs.files.put(entry.name(), json(loaded));
      inputs.add(loaded);
    }
    return inputs;
  }

  private void add(LoadedCase loaded) {
    problems.add(loaded.problem());
    findings.addAll(loaded.warnings());
    caseFormat = Math.max(caseFormat, CaseVersion.toState(loaded.model()).orElse(1));
  }

  void write(Path folder) throws IOException {
    Path own = Files.createDirectories(folder.resolve(FOLDER));
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      AtomicFiles.write(own.resolve(entry.getKey()), entry.getValue());
    }
    AtomicFiles.write(folder.resolve(STUDY), studyText());
  }

  byte[] studyText() {
    return StudyJson.text(file).getBytes(StandardCharsets.UTF_8);
  }

  List<DispatchProblem> problems() {
    return problems;
  }

  /** Returns what is doubtful in the cases as they are stored. */
  List<Finding> findings() {
    return findings;
  }

  /**
   * Returns the manifest of these inputs, with nothing proven, given the options that made each
   * case.
   */
  Manifest manifest(String productVersion, List<Scenario> options) {
    List<RecordedCase> cases = new ArrayList<>();
    OptionalDouble unknown = OptionalDouble.empty();
    for (CaseEntry entry : file.cases()) {
      String data =
          Sha256.of(files.getOrDefault(entry.name(), new byte[0])) + " " + entry.demandMw();
      cases.add(
          new RecordedCase(
              entry.label(),
              problems.get(cases.size()),
              options.get(cases.size()),
              data,
              unknown,
              unknown,
              unknown));
    }
    return new Manifest(
        caseFormat == 1 && options.stream().allMatch(Scenario::isEmpty) ? 1 : 2,
        productVersion,
        List.copyOf(cases),
        file.solvers().stream().map(this::entrant).toList(),
        file.runs(),
        file.seed(),
        file.budget(),
        file.targetGap());
  }

  private Entrant entrant(SolverEntry entry) {
    Map<String, String> parameters = new LinkedHashMap<>(entry.set());
    parameters.replaceAll(
        (key, value) ->
            files.containsKey(value)
                ? value + Manifest.FILE_DIGEST + Sha256.of(files.get(value)).substring(0, 16) + ")"
                : value);
    return new Entrant(entry.shownLabel(), entry.id(), Collections.unmodifiableMap(parameters));
  }

  private static byte[] json(LoadedCase loaded) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonCaseFormat().write(loaded.model(), out);
    return out.toByteArray();
  }

  private static String extension(String fileName) {
    Matcher extension = Pattern.compile("\\.[A-Za-z0-9]{1,8}$").matcher(fileName);
    return extension.find() ? extension.group() : "";
  }
}
