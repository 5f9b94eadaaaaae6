package org.merit.ui.cases.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Control;
import org.merit.charts.network.NetworkElement;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.edit.PartList;
import org.merit.ui.CaseFocus;

/**
 * Keeps the unit, bus, line or link that is selected in an editor and in {@link CaseFocus} the
 * same.
 */
final class SharedSelection {
  private final Control owner;
  private final Editing editing;
  private Optional<String> unit = Optional.empty();
  private Optional<NetworkElement> element = Optional.empty();

  SharedSelection(Control owner, Editing editing) {
    this.owner = owner;
    this.editing = editing;
    editing.onSelection(
        owner, () -> editing.selection().stream().findFirst().ifPresent(this::publish));
    CaseFocus.SHARED.watch(owner, file -> follow());
    // Something may have been selected in a result before the editor was opened.
    owner
        .getDisplay()
        .asyncExec(
            () -> {
              if (!owner.isDisposed()) {
                follow();
              }
            });
  }

  private void publish(EObject selected) {
    nameIn(Literals.DISPATCH_CASE__UNITS, selected)
        .ifPresent(
            name -> {
              unit = Optional.of(name);
              CaseFocus.SHARED.select(editing.file(), unit);
            });
    for (NetworkElement.Kind kind : NetworkElement.Kind.values()) {
      nameIn(listOf(kind), selected)
          .ifPresent(
              name -> {
                element = Optional.of(new NetworkElement(kind, name));
                CaseFocus.SHARED.selectElement(editing.file(), element);
              });
    }
  }

  private void follow() {
    if (!element.equals(CaseFocus.SHARED.element(editing.file()))) {
      element = CaseFocus.SHARED.element(editing.file());
      element.ifPresent(chosen -> select(listOf(chosen.kind()), chosen.name()));
    }
    if (!unit.equals(CaseFocus.SHARED.unit(editing.file()))) {
      unit = CaseFocus.SHARED.unit(editing.file());
      unit.ifPresent(name -> select(Literals.DISPATCH_CASE__UNITS, name));
    }
  }

  private void select(EReference feature, String name) {
    PartList list = new PartList(editing.model(), feature);
    int position = list.names().indexOf(name);
    if (position >= 0) {
      editing.select(owner, List.of(list.parts().get(position)));
    }
  }

  private Optional<String> nameIn(EReference feature, EObject object) {
    PartList list = new PartList(editing.model(), feature);
    int position = list.positionOf(object);
    return position < 0 ? Optional.empty() : Optional.of(list.name(position));
  }

  private static EReference listOf(NetworkElement.Kind kind) {
    return Objects.requireNonNull(
        switch (kind) {
          case BUS -> GridPackage.Literals.NETWORK_MODEL__BUSES;
          case LINE -> GridPackage.Literals.NETWORK_MODEL__LINES;
          case LINK -> GridPackage.Literals.NETWORK_MODEL__LINKS;
          case STORE -> Literals.DISPATCH_CASE__STORAGE;
        });
  }
}
