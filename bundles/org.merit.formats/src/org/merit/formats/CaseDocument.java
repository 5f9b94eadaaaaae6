package org.merit.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.dispatch.Finding;
import org.merit.model.CaseConversion;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.validation.CaseProblem;
import org.merit.model.validation.CaseValidator;

/**
 * A model as read from a file, valid or not: what an editor works on.
 *
 * @param file what messages call the file
 * @param unread what the file has that the model could not take, such as an unknown key
 * @param notes the reader's own warnings and notes, each starting with its place
 */
public record CaseDocument(
    String file,
    DispatchCase model,
    SourceLines lines,
    List<LocatedProblem> unread,
    List<Finding> notes) {
  /** The code of a value that could not be read. Without a feature, the whole object could not. */
  public static final String UNREADABLE = "unreadable";

  public CaseDocument {
    unread = List.copyOf(unread);
    notes = List.copyOf(notes);
  }

  public CaseDocument(
      String file, DispatchCase model, SourceLines lines, List<LocatedProblem> unread) {
    this(file, model, lines, unread, List.of());
  }

  /** Returns this document with further notes. */
  public CaseDocument withNotes(List<Finding> more) {
    return new CaseDocument(
        file, model, lines, unread, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** What could not be read and what validation finds in the model now, by line. */
  public List<LocatedProblem> problems() {
    List<LocatedProblem> problems = new ArrayList<>(unread);
    Set<List<Object>> reported = new HashSet<>();
    unread.forEach(located -> reported.add(slot(located.problem())));
    for (CaseProblem problem : CaseValidator.validate(model)) {
      // A value that could not be read is not reported again as missing.
      if (!reported.contains(slot(problem))
          && !reported.contains(List.<Object>of(problem.object()))) {
        problems.add(
            new LocatedProblem(
                lines.fileOf(problem.object(), file),
                lines.lineOf(problem.object(), problem.feature(), problem.index()),
                problem));
      }
    }
    problems.sort(Comparator.comparingInt(LocatedProblem::line));
    return problems;
  }

  /**
   * The case, ready to solve.
   *
   * @throws InputException with all its errors, if it has any
   */
  public LoadedCase load() throws InputException {
    List<LocatedProblem> problems = problems();
    List<InputProblem> errors =
        problems.stream()
            .filter(located -> located.problem().isError())
            .map(LocatedProblem::inFile)
            .toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    int demandLine = lines.lineOf(model, demandFeature(), CaseProblem.WHOLE);
    return new LoadedCase(
        model,
        CaseConversion.toProblem(model, stem()),
        Objects.toString(model.getSource(), ""),
        warnings(problems),
        InputProblem.location(file, demandLine));
  }

  private EStructuralFeature demandFeature() {
    if (model.isSetProfile()) {
      return Literals.DISPATCH_CASE__PROFILE;
    }
    return model.isSetDemand() ? Literals.DISPATCH_CASE__DEMAND : Literals.DISPATCH_CASE__NETWORK;
  }

  private List<Finding> warnings(List<LocatedProblem> problems) {
    Map<EObject, String> unitNames = new IdentityHashMap<>();
    List<String> names = UnitNames.of(model);
    for (int i = 0; i < names.size(); i++) {
      unitNames.put(model.getUnits().get(i), names.get(i));
    }
    List<Finding> warnings = new ArrayList<>(notes);
    for (LocatedProblem located : problems) {
      Finding warning = Finding.warning(located.problem().code(), located.inFile().text());
      EObject object = located.problem().object();
      while (object.eContainer() != null && !(object instanceof GeneratingUnit)) {
        object = object.eContainer();
      }
      String unit = unitNames.getOrDefault(object, "");
      warnings.add(unit.isEmpty() ? warning : warning.about(unit));
    }
    return warnings;
  }

  private String stem() {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** A feature of an object; the object alone if it is the whole of it that is concerned. */
  private static List<Object> slot(CaseProblem problem) {
    EStructuralFeature feature = problem.feature();
    if (feature != null) {
      return List.of(problem.object(), Terms.key(feature));
    }
    return problem.code().equals(UNREADABLE)
        ? List.of(problem.object())
        : List.of(problem.object(), problem.message());
  }
}
