package org.merit.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.model.cases.CasePackage;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;

/** The words for the model's classes and features, read from the annotations of case.ecore. */
public final class Terms {
  private static final String SOURCE = "urn:merit:case:terms";

  private Terms() {}

  /** Every feature of every class of the model, each once. */
  public static List<EStructuralFeature> features() {
    return Stream.of(CasePackage.eINSTANCE, GridPackage.eINSTANCE)
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
        .toList();
  }

  /** The key in files and messages, such as {@code ramp_up}. */
  public static String key(EStructuralFeature feature) {
    return detail(feature, "key");
  }

  /** The label in an editor, such as "Ramp-up limit". */
  public static String label(EModelElement classOrFeature) {
    return detail(classOrFeature, "label");
  }

  /** The unit of measure, or an empty string. */
  public static String unit(EStructuralFeature feature) {
    return detail(feature, "unit");
  }

  /** A sentence or two of help. */
  public static String documentation(EModelElement classOrFeature) {
    return Objects.toString(EcoreUtil.getDocumentation(classOrFeature), "");
  }

  /** The first version of the case format that has the feature. */
  public static int since(EStructuralFeature feature) {
    String version = detail(feature, "since");
    return version.isEmpty() ? 1 : Integer.parseInt(version);
  }

  /** Whether the feature is one number or a list with a number for each period. */
  public static boolean isSeries(EStructuralFeature feature) {
    return feature.getEType() == Literals.TIME_SERIES;
  }

  /** Whether it lies within the network, a commitment or a store, all of which format 1 lacks. */
  public static boolean isOfGridPart(EStructuralFeature feature) {
    return feature.getEContainingClass().getEPackage() == GridPackage.eINSTANCE;
  }

  /** Whether it is a feature of the network or of one of its parts. */
  public static boolean isOfNetwork(EStructuralFeature feature) {
    EClass owner = feature.getEContainingClass();
    return isOfGridPart(feature)
        && !Set.of(
                GridPackage.Literals.COMMITMENT_MODEL,
                GridPackage.Literals.START_COST,
                GridPackage.Literals.STORAGE_UNIT)
            .contains(owner);
  }

  /** Whether objects of the class are written as a bare list of their values, as a zone is. */
  public static boolean isTuple(EClass type) {
    return Boolean.parseBoolean(detail(type, "tuple"));
  }

  private static String detail(EModelElement element, String name) {
    return Objects.toString(EcoreUtil.getAnnotation(element, SOURCE, name), "");
  }
}
