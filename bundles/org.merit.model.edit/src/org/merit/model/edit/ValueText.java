package org.merit.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.model.Terms;
import org.merit.model.cases.Zone;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.StartCost;
import org.merit.model.matrix.Matrix;
import org.merit.model.matrix.TimeSeries;

/**
 * Values as one line of text. Entries of a list are separated by semicolons: zones read "210 to
 * 240; 350 to 380", and fuels "pmin=100 pmax=196 c1=7; ...".
 */
final class ValueText {
  private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern ENTRY = Pattern.compile("(?:" + QUOTED + "|[^;])++");
  private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|\\S)++");

  /** A profile or a series with more values than this is edited on the Profile page alone. */
  static final int LONGEST_LIST = 48;

  static final String SEE_PROFILE = " values: see Profile";

  private ValueText() {}

  static String write(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Json.number(number) : number.toString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(ValueText::write).collect(Collectors.joining("; "));
    }
    if (value instanceof TimeSeries series) {
      return writeSeries(series);
    }
    if (value instanceof Matrix matrix) {
      return matrix.rowCount() + " rows";
    }
    if (value instanceof StartCost start) {
      return StartCostText.write(start);
    }
    return value instanceof EObject part ? writePart(part) : String.valueOf(value);
  }

  static Object read(EStructuralFeature feature, String text, Notation notation)
      throws RefusedEdit {
    if (Terms.isSeries(feature)) {
      return readSeries(text, notation);
    }
    if (!feature.isMany()) {
      return feature instanceof EReference part
          ? readPart(part.getEReferenceType(), text.strip(), notation)
          : readOne(feature, text, notation);
    }
    if (feature == GridPackage.Literals.COMMITMENT_MODEL__START_COSTS) {
      return StartCostText.read(split(ENTRY, text), notation);
    }
    List<Object> entries = new ArrayList<>();
    for (String entry : split(ENTRY, text)) {
      entries.add(
          feature instanceof EReference parts
              ? readPart(parts.getEReferenceType(), entry, notation)
              : readOne(feature, entry, notation));
    }
    return entries;
  }

  private static String writeSeries(TimeSeries series) {
    if (series.size() > LONGEST_LIST) {
      return series.size() + SEE_PROFILE;
    }
    // A semicolon tells a list of one from a number.
    return write(series.stream().boxed().toList())
        + (series.isList() && series.size() < 2 ? ";" : "");
  }

  private static TimeSeries readSeries(String text, Notation notation) throws RefusedEdit {
    if (text.endsWith(SEE_PROFILE)) {
      throw new RefusedEdit(
          Notation.quote(text)
              + " stands for a long list. Copy its column on the Profile page, or the unit on the Model page.");
    }
    if (!text.contains(";")) {
      return TimeSeries.of(notation.read(text));
    }
    List<String> entries = split(ENTRY, text);
    double[] values = new double[entries.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = notation.read(entries.get(i));
    }
    return TimeSeries.ofList(values);
  }

  private static String writePart(EObject part) {
    StringJoiner text = new StringJoiner(part instanceof Zone ? " to " : " ");
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (part.eIsSet(attribute)) {
        Object value = part.eGet(attribute);
        text.add(
            (Terms.isTuple(part.eClass()) ? "" : Terms.key(attribute) + "=")
                + (value instanceof String name ? Json.quote(name) : write(value)));
      }
    }
    return text.toString();
  }

  private static Object readOne(EStructuralFeature feature, String text, Notation notation)
      throws RefusedEdit {
    Class<?> type = feature.getEType().getInstanceClass();
    if (type == double.class) {
      return notation.read(text);
    }
    if (type == String.class) {
      return text.strip();
    }
    return readYes(text);
  }

  static boolean readYes(String text) throws RefusedEdit {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "1" -> true;
      case "no", "n", "false", "0" -> false;
      default ->
          throw new RefusedEdit(
              Notation.quote(text) + " is neither yes nor no. Write one of them.");
    };
  }

  private static EObject readPart(EClass type, String text, Notation notation) throws RefusedEdit {

    EObject part = EcoreUtil.create(type);
    List<EAttribute> attributes = type.getEAllAttributes();
    if (!Terms.isTuple(type)) {
      for (String word : split(WORD, text)) {
        readMember(part, word, notation);
      }
      return part;
    }
    String[] pair =
        text.split(
            type == GridPackage.Literals.POSITION
                ? ",?\\s+|;\\s*"
                : "\\s+to\\s+|\\s+|(?<=\\d)[-–]");
    if (pair.length != attributes.size()) {
      throw new RefusedEdit(
          Notation.quote(text)
              + " is not a pair of numbers. Write "
              + (type == GridPackage.Literals.POSITION
                  ? "x and y, as in 3 -1.5."
                  : "pairs as 210 240; 350 380."));
    }
    for (int i = 0; i < pair.length; i++) {
      part.eSet(attributes.get(i), notation.read(pair[i]));
    }
    return part;
  }

  private static void readMember(EObject part, String word, Notation notation) throws RefusedEdit {
    RefusedEdit unknown =
        new RefusedEdit(
            Notation.quote(word)
                + " is not a value of a fuel. Write fuels as pmin=100 pmax=200 c1=7; pmin=200 ...");
    String[] sides = word.split("=", 2);
    EAttribute attribute =
        part.eClass().getEAllAttributes().stream()
            .filter(each -> sides.length == 2 && Terms.key(each).equals(sides[0]))
            .findFirst()
            .orElseThrow(() -> unknown);
    try {
      part.eSet(
          attribute,
          readOne(
              attribute,
              sides[1].startsWith("\"") ? Json.parse("", sides[1]).asText() : sides[1],
              notation));
    } catch (InputException e) {
      throw unknown;
    }
  }

  private static List<String> split(Pattern piece, String text) {
    return piece
        .matcher(text)
        .results()
        .map(match -> match.group().strip())
        .filter(each -> !each.isEmpty())
        .toList();
  }
}
