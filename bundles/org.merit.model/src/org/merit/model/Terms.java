package org.merit.model;

import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The words for the model's classes and features, read from the annotations of case.ecore. */
public final class Terms {
  private static final String SOURCE = "urn:merit:case:terms";

  private Terms() {}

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

  /** Whether objects of the class are written as a bare list of their values, as a zone is. */
  public static boolean isTuple(EClass type) {
    return Boolean.parseBoolean(detail(type, "tuple"));
  }

  private static String detail(EModelElement element, String name) {
    return Objects.toString(EcoreUtil.getAnnotation(element, SOURCE, name), "");
  }
}
