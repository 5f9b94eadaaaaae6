package org.merit.model.edit;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.matrix.TimeSeries;

/** One value of a case, as text that can be shown and edited. Blank text means not set. */
public record EditableValue(EObject object, EStructuralFeature feature) {
  /** The values that a property sheet shows. Of demand and profile it is the one in use. */
  public static List<EditableValue> of(EObject object) {
    boolean profile = object instanceof DispatchCase model && model.isSetProfile();
    EAttribute unused = profile ? Literals.DISPATCH_CASE__DEMAND : Literals.DISPATCH_CASE__PROFILE;
    return object.eClass().getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                !(feature instanceof EReference part)
                    || Sections.isOne(part)
                    || part == GridPackage.Literals.COMMITMENT_MODEL__START_COSTS
                    || !part.isMany() && Terms.isTuple(part.getEReferenceType()))
        .filter(feature -> feature != unused && feature != Literals.DISPATCH_CASE__FORMAT)
        .map(feature -> new EditableValue(object, feature))
        .toList();
  }

  /** A feature's label with its unit of measure, such as "Minimum output (MW)". */
  public static String label(EStructuralFeature feature) {
    return withUnit(Terms.label(feature), feature);
  }

  /** A feature's key in files and messages with its unit, such as "pmin (MW)". */
  public static String heading(EStructuralFeature feature) {
    return withUnit(Terms.key(feature), feature);
  }

  /** A feature's label and what it means. */
  public static String help(EStructuralFeature feature) {
    return label(feature) + ". " + Terms.documentation(feature) + howToType(feature);
  }

  private static String howToType(EStructuralFeature feature) {
    if (feature == GridPackage.Literals.COMMITMENT_MODEL__START_COSTS) {
      return " Type one cost in $, or several, as in 4500; 9000 after 14 h.";
    }
    return Sections.isOne(feature) ? " Type yes or no." : "";
  }

  private static String withUnit(String name, EStructuralFeature feature) {
    String unit =
        Terms.unit(feature).replace("^2 ", "²").replace("^3 ", "³").replaceAll("[()]", "");
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** A matrix is edited in its own sheet. */
  public boolean isEditable() {
    return feature != Literals.LOSS_MODEL__QUADRATIC;
  }

  boolean isSet() {
    return object.eIsSet(feature);
  }

  /** The number, or the mean of a series; NaN if there is neither. */
  double number() {
    if (object.eGet(feature) instanceof TimeSeries series) {
      return series.stream().average().orElse(Double.NaN);
    }
    return isSet() && object.eGet(feature) instanceof Double number ? number : Double.NaN;
  }

  public String text() {
    Object value = Sections.isOne(feature) ? object.eIsSet(feature) : object.eGet(feature);
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    if (feature == Literals.DISPATCH_CASE__PROFILE
        && value instanceof List<?> demands
        && demands.size() > ValueText.LONGEST_LIST) {
      return demands.size() + ValueText.SEE_PROFILE;
    }
    return object.eIsSet(feature) ? ValueText.write(value) : "";
  }

  /** The command that gives the field the value that the text stands for. */
  public Command set(String text) throws RefusedEdit {
    if (feature == GridPackage.Literals.NETWORK_BUS__NAME) {
      BusReferences.requireOwnName(List.of(object), text);
    }
    if (Sections.isOne(feature)) {
      RowEdit row = new RowEdit(object, Notation.UNKNOWN, Terms.label(object.eClass()));
      row.put(feature, text);
      return row.command();
    }
    return set(text, Notation.UNKNOWN);
  }

  Command set(String text, Notation notation) throws RefusedEdit {
    if (text.equals(text()) && !notation.hasDecimalCommas()) {
      return new IdentityCommand();
    }
    if (!text.isBlank()) {
      return new Assignment(object, feature, ValueText.read(feature, text, notation));
    }
    if (Terms.isTuple(object.eClass())) {
      throw new RefusedEdit(
          "A "
              + Terms.label(object.eClass()).toLowerCase(Locale.ROOT)
              + " needs both of its values. Give a number, or delete it.");
    }
    return new Assignment(object, feature, SetCommand.UNSET_VALUE);
  }
}
