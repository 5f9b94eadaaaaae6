package org.merit.formats.xmi.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.merit.dispatch.Spelling;
import org.merit.model.CaseLimits;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.matrix.Matrix;
import org.merit.model.matrix.TimeSeries;

/** Fills in the features of the model from their names and values in XMI, within the limits. */
final class FeatureValues {
  /** Java would also take "1f", "1d" and hexadecimal. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|Infinity|NaN)");

  private static final Pattern LIST_ENTRY = Pattern.compile("\\S++");
  private static final Pattern WORD = Pattern.compile("[^\\s;]++");

  private FeatureValues() {}

  static EStructuralFeature named(EObject owner, String name) throws NotACaseException {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    if (feature != null) {
      return feature;
    }
    List<String> known =
        owner.eClass().getEAllStructuralFeatures().stream()
            .map(EStructuralFeature::getName)
            .toList();
    throw new NotACaseException(
        owner.eClass().getName()
            + " has no \""
            + shortened(name)
            + "\". "
            + Spelling.nearest(name, known)
                .map(nearest -> "Did you mean \"" + nearest + "\"?")
                .orElse("It has " + String.join(", ", known) + "."));
  }

  static EObject addChild(EObject owner, EReference reference) throws NotACaseException {
    EObject child = EcoreUtil.create(reference.getEReferenceType());
    if (reference.isMany()) {
      list(owner, reference).addUnique(child);
    } else {
      setOnce(owner, reference, child);
    }
    if (owner instanceof DispatchCase model) {
      limit(model.getUnits().size(), CaseLimits.UNITS, "units");
      limit(model.getStorage().size(), CaseLimits.UNITS, "stores");
    }
    if (owner instanceof NetworkModel network) {
      limit(network.getBuses().size(), CaseLimits.BUSES, "buses");
      limit(network.getLines().size(), CaseLimits.LINES, "lines");
      limit(network.getLinks().size(), CaseLimits.LINES, "links");
    }
    return child;
  }

  /** Sets a value, or adds to a list those that the text holds. */
  static void set(EObject owner, EAttribute attribute, String text) throws NotACaseException {
    if (!attribute.isMany()) {
      setOnce(owner, attribute, value(attribute, text));
      return;
    }
    InternalEList<Object> values = list(owner, attribute);
    if (values.isEmpty()) {
      values.clear(); // Marks the list as given, though it may stay empty.
    }
    for (Matcher words = LIST_ENTRY.matcher(text); words.find(); ) {
      values.addUnique(number(attribute, words.group()));
      if (owner instanceof DispatchCase) {
        limit(values.size(), CaseLimits.PERIODS, "periods");
      } else {
        limit(values.size(), CaseLimits.UNITS_WITH_B_MATRIX, "units with loss coefficients");
      }
    }
  }

  private static Object value(EAttribute attribute, String text) throws NotACaseException {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (type == String.class) {
      return text;
    }
    if (type == double.class) {
      return number(attribute, text.strip());
    }
    if (type == TimeSeries.class) {
      return series(attribute, text.strip());
    }
    if (type == Matrix.class) {
      return matrix(attribute, text);
    }
    try {
      return EcoreUtil.createFromString(attribute.getEAttributeType(), text.strip());
    } catch (IllegalArgumentException e) {
      throw unreadable(attribute, text, type == boolean.class ? "true or false" : "a whole number");
    }
  }

  private static TimeSeries series(EAttribute attribute, String text) throws NotACaseException {
    if (!text.startsWith("[") || !text.endsWith("]")) {
      if (!NUMBER.matcher(text).matches()) {
        throw unreadable(attribute, text, "a number, or a list such as [80 62.5 0]");
      }
      return TimeSeries.valueOf(text);
    }
    int count = 0;
    for (Matcher words = LIST_ENTRY.matcher(text).region(1, text.length() - 1); words.find(); ) {
      number(attribute, words.group());
      limit(++count, CaseLimits.PERIODS, "periods");
    }
    return TimeSeries.valueOf(text);
  }

  private static Matrix matrix(EAttribute attribute, String text) throws NotACaseException {
    long rows = text.chars().filter(c -> c == ';').count();
    limit(rows, CaseLimits.UNITS_WITH_B_MATRIX, "units with a B matrix");
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      number(attribute, words.group());
    }
    try {
      return Matrix.valueOf(text);
    } catch (IllegalArgumentException e) {
      throw unreadable(attribute, text, "numbers with a semicolon after each row, the last too");
    }
  }

  private static Double number(EAttribute attribute, String text) throws NotACaseException {
    if (!NUMBER.matcher(text).matches()) {
      throw unreadable(attribute, text, "a number such as 1250.5");
    }
    return Double.valueOf(text);
  }

  private static void setOnce(EObject owner, EStructuralFeature feature, Object value)
      throws NotACaseException {
    if (owner.eIsSet(feature)) {
      throw new NotACaseException(feature.getName() + " is given twice. Remove one of them.");
    }
    owner.eSet(feature, value);
  }

  @SuppressWarnings("unchecked") // EMF's reflective API is untyped.
  private static InternalEList<Object> list(EObject owner, EStructuralFeature feature) {
    return (InternalEList<Object>) owner.eGet(feature);
  }

  private static void limit(long count, int most, String noun) throws NotACaseException {
    if (count > most) {
      throw new NotACaseException(
          String.format(
              Locale.ROOT,
              "the case is over the limit of %,d %s. Split it, or make it smaller.",
              most,
              noun));
    }
  }

  private static NotACaseException unreadable(EAttribute attribute, String text, String wanted) {
    return new NotACaseException(
        attribute.getName() + " cannot be \"" + shortened(text) + "\". Write " + wanted + ".");
  }

  private static String shortened(String text) {
    return text.length() > 40 ? text.substring(0, 40) + "..." : text;
  }
}
