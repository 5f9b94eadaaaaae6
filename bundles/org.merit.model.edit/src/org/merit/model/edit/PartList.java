package org.merit.model.edit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.CaseLimits;
import org.merit.model.NetworkNames;
import org.merit.model.Terms;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.GridPackage;

/** One of the lists of parts that a case or its network holds, such as its units or its lines. */
public record PartList(DispatchCase model, EReference feature) {
  /** The list that an object is in, if it is one of those that have a table. */
  public static Optional<PartList> around(DispatchCase model, EObject part) {
    EReference feature = part.eContainmentFeature();
    return feature != null && feature.isMany()
        ? Optional.of(new PartList(model, feature))
            .filter(list -> list.owner().equals(Optional.of(part.eContainer())))
        : Optional.empty();
  }

  /** What holds the list. A case without a network has nothing to hold buses. */
  public Optional<EObject> owner() {
    Stream<Object> sections =
        model.eClass().getEAllContainments().stream()
            .filter(each -> !each.isMany())
            .map(model::eGet);
    return Stream.concat(Stream.of(model), sections)
        .filter(feature.getEContainingClass()::isInstance)
        .map(EObject.class::cast)
        .findFirst();
  }

  /** The parts as they are now; later edits do not show in them. */
  public List<EObject> parts() {
    return live().stream().map(EObject.class::cast).toList();
  }

  public int size() {
    return live().size();
  }

  /** The position of the part that an object is, or is within; -1 if there is none. */
  public int positionOf(EObject object) {
    EObject part = object;
    while (part != null && part.eContainmentFeature() != feature) {
      part = part.eContainer();
    }
    return part == null ? -1 : live().indexOf(part);
  }

  /** The name that each part goes by in messages and results, whether it was given one or not. */
  public List<String> names() {
    if (feature == Literals.DISPATCH_CASE__UNITS) {
      return UnitNames.of(model);
    }
    return GridPackage.Literals.BRANCH.isSuperTypeOf(feature.getEReferenceType())
        ? NetworkNames.of(live().stream().map(Branch.class::cast).toList())
        : parts().stream().map(PartList::givenName).toList();
  }

  /** One of the names. That is quick for a part that was given one. */
  public String name(int position) {
    String given = givenName((EObject) live().get(position));
    return given.isEmpty() ? names().get(position) : given;
  }

  /** What a button calls one part, such as "Bus". */
  public String singular() {
    return Terms.label(feature.getEReferenceType());
  }

  /** What a button calls several, such as "Buses". */
  public String plural() {
    return feature == Literals.DISPATCH_CASE__STORAGE ? "Stores" : Terms.label(feature);
  }

  /** A number with its noun, such as "1 bus" or "13,000 lines". */
  public String count(long number) {
    return String.format(
        Locale.ROOT,
        "%,d %s",
        number,
        (number == 1 ? singular() : plural()).toLowerCase(Locale.ROOT));
  }

  /** The most parts that the list may have. */
  int limit() {
    if (feature == Literals.DISPATCH_CASE__UNITS) {
      LossModel loss = model.getLoss();
      return loss != null && loss.getQuadratic() != null
          ? CaseLimits.UNITS_WITH_B_MATRIX
          : CaseLimits.UNITS;
    }
    if (feature == Literals.DISPATCH_CASE__STORAGE) {
      return CaseLimits.UNITS;
    }
    return feature == GridPackage.Literals.NETWORK_MODEL__BUSES
        ? CaseLimits.BUSES
        : CaseLimits.LINES;
  }

  /** A part's own name without surrounding space, or an empty string. */
  static String givenName(EObject part) {
    EStructuralFeature name = part.eClass().getEStructuralFeature("name");
    return name == null ? "" : Objects.toString(part.eGet(name), "").strip();
  }

  private List<?> live() {
    return owner().map(each -> (List<?>) each.eGet(feature)).orElse(List.of());
  }
}
