package org.merit.formats.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.LocatedProblem;
import org.merit.formats.SourceLines;
import org.merit.formats.text.Json;
import org.merit.formats.text.JsonValue;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.OutputRange;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.Position;
import org.merit.model.matrix.Matrix;
import org.merit.model.matrix.TimeSeries;
import org.merit.model.validation.CaseProblem;

/**
 * Fills a model from JSON by the keys in the Ecore model, noting what does not fit and going on.
 */
final class JsonCaseReader {
  private static final Set<String> AMBIGUOUS_KEYS = Set.of("a", "b", "c");

  private final String file;
  private final SourceLines lines = new SourceLines();
  private final List<LocatedProblem> unread = new ArrayList<>();
  private final Map<EClass, Map<String, EStructuralFeature>> featuresByKey = new HashMap<>();

  JsonCaseReader(String file) {
    this.file = file;
  }

  CaseDocument read(Json.Tree tree) {
    DispatchCase model = (DispatchCase) object(Literals.DISPATCH_CASE, tree.root());
    note(tree.repeatedKeys(), "duplicate-key", model, null);
    return new CaseDocument(file, model, lines, unread);
  }

  /** An unreadable object still takes its place, so that those after it keep their numbers. */
  private EObject object(EClass type, JsonValue json) {
    EObject object = EcoreUtil.create(type);
    lines.put(object, json.line());
    try {
      if (Terms.isTuple(type)) {
        readTuple(object, json);
      } else {
        readMembers(object, json);
      }
    } catch (InputException e) {
      note(e.problems(), CaseDocument.UNREADABLE, object, null);
    }
    return object;
  }

  private void readTuple(EObject object, JsonValue json) throws InputException {
    List<EAttribute> attributes = object.eClass().getEAllAttributes();
    List<JsonValue> values = json.isList() ? json.asList() : List.of();
    if (values.size() != attributes.size()) {
      String shape = "[" + String.join(", ", attributes.stream().map(Terms::key).toList()) + "]";
      throw json.error(
          json.label()
              + " is not a pair of numbers. Write "
              + (object instanceof Position ? "it as " + shape : "the list as [" + shape + ", ...]")
              + ".");
    }
    for (int i = 0; i < values.size(); i++) {
      readFeature(object, attributes.get(i), values.get(i));
    }
  }

  private void readMembers(EObject object, JsonValue json) throws InputException {
    Map<String, EStructuralFeature> features =
        featuresByKey.computeIfAbsent(object.eClass(), JsonCaseReader::keysOf);
    json.asObject()
        .forEach(
            (key, value) -> {
              Optional<EStructuralFeature> found = Optional.ofNullable(features.get(key));
              if (found.isPresent()) {
                boolean profile = found.get() == Literals.DISPATCH_CASE__DEMAND && value.isList();
                readFeature(object, profile ? Literals.DISPATCH_CASE__PROFILE : found.get(), value);
              } else if (object instanceof OutputRange && AMBIGUOUS_KEYS.contains(key)) {
                note(
                    List.of(
                        value.problem(
                            "unknown key "
                                + value.label()
                                + ". Sources disagree on a, b and c, so write c0 for the constant, c1 for the linear and c2 for the quadratic term.")),
                    "unknown-key",
                    object,
                    null);
              } else {
                note(List.of(value.unknownKey(features.keySet())), "unknown-key", object, null);
              }
            });
  }

  private void readFeature(EObject object, EStructuralFeature feature, JsonValue json) {
    lines.put(object, feature, json.line());
    try {
      object.eSet(
          feature,
          feature instanceof EReference reference
              ? children(reference, json)
              : value(object, feature, json));
    } catch (InputException e) {
      note(e.problems(), CaseDocument.UNREADABLE, object, feature);
      if (!feature.isMany() && feature.getEType().getInstanceClass() == double.class) {
        // Present but unknown, so that no check takes it for absent or for 0.
        object.eSet(feature, Double.NaN);
      }
    }
  }

  private Object children(EReference reference, JsonValue json) throws InputException {
    EClass type = reference.getEReferenceType();
    return reference.isMany()
        ? json.asList().stream().map(entry -> object(type, entry)).toList()
        : object(type, json);
  }

  private Object value(EObject object, EStructuralFeature attribute, JsonValue json)
      throws InputException {
    Class<?> type = attribute.getEType().getInstanceClass();
    if (attribute.isMany() || type == Matrix.class) {
      lines.putEntries(object, attribute, json.entryLines());
      return attribute.isMany()
          ? Arrays.stream(json.asNumbers()).boxed().toList()
          : matrix(json.asList());
    }
    if (type == TimeSeries.class) {
      return series(object, attribute, json);
    }
    if (type == double.class) {
      return json.asNumber();
    }
    if (type == int.class) {
      return json.asInt();
    }
    if (isNetworkName(attribute)) {
      return json.asName();
    }
    return type == boolean.class ? (Object) json.asBoolean() : json.asText();
  }

  private static boolean isNetworkName(EStructuralFeature attribute) {
    return attribute == Literals.GENERATING_UNIT__BUS
        || attribute.getEContainingClass() == GridPackage.Literals.STORAGE_UNIT
            && attribute.getEType().getInstanceClass() == String.class
        || attribute.getEType().getInstanceClass() == String.class && Terms.isOfNetwork(attribute);
  }

  private TimeSeries series(EObject object, EStructuralFeature attribute, JsonValue json)
      throws InputException {
    if (!json.isList()) {
      return TimeSeries.of(json.asNumber());
    }
    int[] entryLines = json.entryLines();
    // Most lists stand on the line of their key, and then need no line for each entry.
    if (entryLines.length > 0 && entryLines[entryLines.length - 1] != json.line()) {
      lines.putEntries(object, attribute, entryLines);
    }
    return TimeSeries.ofList(json.asNumbers());
  }

  private static Matrix matrix(List<JsonValue> rows) throws InputException {
    double[][] numbers = new double[rows.size()][];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = rows.get(i).asNumbers();
    }
    return Matrix.of(numbers);
  }

  private void note(
      List<InputProblem> problems,
      String code,
      EObject object,
      @Nullable EStructuralFeature feature) {
    for (InputProblem problem : problems) {
      unread.add(
          new LocatedProblem(
              file,
              problem.line(),
              new CaseProblem(
                  CaseProblem.Severity.ERROR,
                  code,
                  object,
                  feature,
                  CaseProblem.WHOLE,
                  problem.message())));
    }
  }

  private static Map<String, EStructuralFeature> keysOf(EClass type) {
    Map<String, EStructuralFeature> features = new LinkedHashMap<>();
    type.getEAllStructuralFeatures()
        .forEach(feature -> features.putIfAbsent(Terms.key(feature), feature));
    return features;
  }
}
