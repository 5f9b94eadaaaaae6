package org.merit.formats.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.merit.model.Terms;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.matrix.Matrix;
import org.merit.model.matrix.TimeSeries;

/** A field that is added to the model is carried by each writer, or named as left out. */
class EveryFeatureTest {
  @TempDir Path folder;

  static Stream<EStructuralFeature> features() {
    return Terms.features().stream().filter(feature -> feature != Literals.DISPATCH_CASE__FORMAT);
  }

  @ParameterizedTest
  @MethodSource("features")
  void jsonAndAWorkbookCarryIt(EStructuralFeature feature) throws Exception {
    for (DispatchCase model : casesWith(feature)) {
      for (String name : List.of("a.json", "a.xlsx")) {
        assertEquals(List.of(), Reading.CASES.omissions(model, folder.resolve(name)));
        DispatchCase again = reopened(model, name);
        again.unsetFormat();
        assertTrue(EcoreUtil.equals(model, again), name);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("features")
  void aTextTableCarriesItOrSaysThatItDoesNot(EStructuralFeature feature) throws Exception {
    for (DispatchCase model : casesWith(feature)) {
      String said =
          String.join(" ", Reading.CASES.omissions(model, folder.resolve("a.csv")))
              .toLowerCase(Locale.ROOT);
      if (!model.getUnits().get(0).getFuels().isEmpty()) {
        assertTrue(said.contains("fuels"), said);
        assertThrows(IOException.class, () -> reopened(model, "a.csv"));
      } else if (EcoreUtil.equals(model, reopened(model, "a.csv"))) {
        assertEquals("", said);
      } else {
        String key = model.getLoss() == null ? Terms.key(feature) : "loss";
        key = model.getNetwork() == null ? key : "network";
        key = model.getStorage().isEmpty() ? key : "storage";
        if (model.getUnits().get(0).getCommitment() != null) {
          key = "--with commitment";
          assertTrue(
              EcoreUtil.equals(
                  model,
                  Reading.CASES
                      .read(folder.resolve("a.csv"), Reading.options("with", "commitment"))
                      .model()));
        }
        assertTrue(
            said.contains(key) || said.contains(Terms.label(feature).toLowerCase(Locale.ROOT)),
            key + ": " + said);
      }
    }
  }

  private DispatchCase reopened(DispatchCase model, String name) throws Exception {
    Reading.CASES.save(model, folder.resolve(name));
    return Reading.CASES.read(folder.resolve(name)).model();
  }

  /** The least case that has the feature, once for each shape that its value can take. */
  private static List<DispatchCase> casesWith(EStructuralFeature feature) {
    List<DispatchCase> cases = new ArrayList<>();
    for (Object value : values(feature)) {
      DispatchCase model = CaseFactory.eINSTANCE.createDispatchCase();
      model.getUnits().add((GeneratingUnit) part(Literals.GENERATING_UNIT));
      owner(model, feature.getEContainingClass())
          .eSet(feature, feature.isMany() ? List.of(value) : value);
      if (model.getNetwork() != null) {
        model.getUnits().get(0).setBus("A");
      }
      cases.add(model);
    }
    return cases;
  }

  private static EObject owner(DispatchCase model, EClass type) {
    GeneratingUnit unit = model.getUnits().get(0);
    for (EObject parent : List.of(model, unit)) {
      if (type.isInstance(parent)) {
        return parent;
      }
    }
    EReference holder =
        (EReference)
            Terms.features().stream()
                .filter(each -> each.getEType() instanceof EClass held && type.isSuperTypeOf(held))
                .findFirst()
                .orElseThrow();
    EObject part = part(holder.getEReferenceType());
    owner(model, holder.getEContainingClass()).eSet(holder, holder.isMany() ? List.of(part) : part);
    return part;
  }

  private static EObject part(EClass type) {
    EObject part = EcoreUtil.create(type);
    type.getEAllAttributes().stream()
        .filter(
            each -> each.isRequired() || List.of("c1", "base_mva", "B").contains(Terms.key(each)))
        .forEach(each -> part.eSet(each, values(each).get(0)));
    return part;
  }

  private static List<?> values(EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return List.of(part(reference.getEReferenceType()));
    }
    return switch (feature.getEType().getName()) {
      case "EDouble" ->
          List.of(12.5, 1.0, 0.25, 0.0)
              .subList(0, feature.getEContainingClass() == Literals.LOSS_MODEL ? 3 : 4);
      case "EString" -> List.of("Süd.available", "=1+1");
      case "EBoolean" -> List.of(true, false);
      case "Matrix" -> List.of(Matrix.of(new double[] {0.001}));
      case "TimeSeries" ->
          List.of(
              TimeSeries.of(7.5),
              TimeSeries.of(1),
              TimeSeries.of(0.5),
              TimeSeries.of(0),
              TimeSeries.ofList(1),
              TimeSeries.ofList(3, 0.5));
      default -> throw new AssertionError("Add sample values of " + feature.getEType().getName());
    };
  }
}
