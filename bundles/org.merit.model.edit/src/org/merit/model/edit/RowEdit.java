package org.merit.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.merit.model.Terms;

/**
 * The texts that one gesture puts in the row of a part. They are taken together, because a value in
 * a section that the part lacks adds that section, once.
 */
final class RowEdit {
  private final EObject part;
  private final Notation notation;
  private final String place;
  private final Map<EStructuralFeature, String> texts = new LinkedHashMap<>();

  /** A refusal names the {@code place}, such as "Row 3", and the column. */
  RowEdit(EObject part, Notation notation, String place) {
    this.part = part;
    this.notation = notation;
    this.place = place;
  }

  void put(EStructuralFeature feature, String text) {
    texts.put(feature, text);
  }

  Command command() throws RefusedEdit {
    CompoundCommand all = new CompoundCommand();
    all.append(new IdentityCommand());
    Map<EReference, List<EStructuralFeature>> sections = new LinkedHashMap<>();
    for (EStructuralFeature feature : texts.keySet()) {
      Optional<EReference> group = Sections.holding(part, feature);
      if (group.isPresent()) {
        sections.computeIfAbsent(group.get(), key -> new ArrayList<>()).add(feature);
      } else if (Sections.isOne(feature)) {
        sections.putIfAbsent((EReference) feature, new ArrayList<>());
      } else {
        all.append(set(part, feature));
      }
    }
    for (Map.Entry<EReference, List<EStructuralFeature>> section : sections.entrySet()) {
      addSection(all, section.getKey(), section.getValue());
    }
    return all;
  }

  private void addSection(CompoundCommand all, EReference group, List<EStructuralFeature> values)
      throws RefusedEdit {
    if (!isWanted(group, values)) {
      all.append(new Assignment(part, group, SetCommand.UNSET_VALUE));
      return;
    }
    EObject section =
        part.eGet(group) instanceof EObject present
            ? present
            : EcoreUtil.create(group.getEReferenceType());
    for (EStructuralFeature value : values) {
      all.append(set(section, value));
    }
    if (!part.eIsSet(group)) {
      all.append(new Assignment(part, group, section));
    }
  }

  /** Whether the part has a section after the edit. */
  private boolean isWanted(EReference group, List<EStructuralFeature> values) throws RefusedEdit {
    List<EStructuralFeature> given = values.stream().filter(each -> !text(each).isBlank()).toList();
    if (text(group).isBlank()) {
      return !given.isEmpty() || !texts.containsKey(group) && part.eIsSet(group);
    }
    if (saysYes(group)) {
      return true;
    }
    for (EStructuralFeature value : given) {
      if (value.getEType().getInstanceClass() != boolean.class || saysYes(value)) {
        throw new RefusedEdit(
                "%s is no, but %s is given. Write yes, or leave its values blank."
                    .formatted(Terms.key(group), Terms.key(value)))
            .at(place);
      }
    }
    return false;
  }

  private boolean saysYes(EStructuralFeature feature) throws RefusedEdit {
    try {
      return ValueText.readYes(text(feature));
    } catch (RefusedEdit e) {
      throw e.at(place + ", " + Terms.key(feature));
    }
  }

  private Command set(EObject owner, EStructuralFeature feature) throws RefusedEdit {
    try {
      return new EditableValue(owner, feature).set(text(feature), notation);
    } catch (RefusedEdit e) {
      throw e.at(place + ", " + Terms.key(feature));
    }
  }

  private String text(EStructuralFeature feature) {
    return texts.getOrDefault(feature, "");
  }
}
