package org.merit.model.edit;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;

/**
 * A section is an optional group of a part's values, as a unit's commitment is. A table shows
 * whether the part has it, and gives each of its values a column in the part's own row.
 */
final class Sections {
  private Sections() {}

  static boolean isOne(EStructuralFeature feature) {
    return feature instanceof EReference group
        && !group.isMany()
        && group.getEContainingClass() != Literals.DISPATCH_CASE
        && !Terms.isTuple(group.getEReferenceType());
  }

  /** A feature, followed by its values if it is a section. */
  static Stream<EStructuralFeature> withValues(EStructuralFeature feature) {
    return isOne(feature)
        ? Stream.concat(
            Stream.of(feature),
            ((EReference) feature).getEReferenceType().getEAllStructuralFeatures().stream())
        : Stream.of(feature);
  }

  /** The section in which a part keeps a feature; none for a feature of its own. */
  static Optional<EReference> holding(EObject part, EStructuralFeature feature) {
    for (EReference group : part.eClass().getEAllContainments()) {
      if (group.getEType() == feature.getEContainingClass() && isOne(group)) {
        return Optional.of(group);
      }
    }
    return Optional.empty();
  }

  /** A part's value in a column; none if the part lacks the section that holds it. */
  static Optional<EditableValue> value(EObject part, EStructuralFeature feature) {
    Optional<EReference> group = holding(part, feature);
    return (group.isEmpty() ? part : part.eGet(group.get())) instanceof EObject owner
        ? Optional.of(new EditableValue(owner, feature))
        : Optional.empty();
  }
}
