package org.merit.ui.cases.internal;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.edit.PartList;

/**
 * The parts of a case. A network's are grouped by list, and a long list is folded into hundreds, so
 * that the tree of a large case opens at once.
 */
final class TreeContent implements ITreeContentProvider {
  private static final int FOLD = 100;

  private final Editing editing;

  /**
   * A node that stands for parts of a list. It holds none, so it stays open when the text is read
   * again.
   */
  sealed interface Node {
    EReference list();
  }

  private record Group(EReference feature) implements Node {
    @Override
    public EReference list() {
      return feature;
    }

    @Override
    public String toString() {
      return Terms.label(feature);
    }
  }

  /** The parts from one position up to, but not including, another. */
  private record Fold(EReference feature, int from, int to) implements Node {
    @Override
    public EReference list() {
      return feature;
    }

    @Override
    public String toString() {
      return Terms.label(feature) + " " + (from + 1) + " to " + to;
    }
  }

  TreeContent(Editing editing) {
    this.editing = editing;
  }

  @Override
  public Object[] getElements(Object input) {
    return editing.isReadable() ? new Object[] {editing.model()} : new Object[0];
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (parent instanceof Fold fold) {
      return list(fold.list()).parts().stream().skip(fold.from()).limit(FOLD).toArray();
    }
    if (parent instanceof Group group) {
      return entries(list(group.list())).toArray();
    }
    if (parent instanceof DispatchCase model) {
      return model.eClass().getEAllContainments().stream()
          .<Object>flatMap(
              feature ->
                  feature.isMany()
                      ? entries(list(feature))
                      : Stream.ofNullable(model.eGet(feature)))
          .toArray();
    }
    return parent instanceof NetworkModel network
        ? network.eClass().getEAllContainments().stream()
            .filter(network::eIsSet)
            .map(Group::new)
            .toArray()
        : editing.domain().getChildren(parent).toArray();
  }

  @Override
  public @Nullable Object getParent(Object child) {
    if (child instanceof EObject part) {
      return PartList.around(editing.model(), part)
          .map(
              list ->
                  isFolded(list) ? foldOf(list, list.positionOf(part)) : holderOf(list.feature()))
          .orElse(part.eContainer());
    }
    return child instanceof Fold fold ? holderOf(fold.list()) : editing.model().getNetwork();
  }

  @Override
  public boolean hasChildren(Object parent) {
    return !(parent instanceof EObject object) || !object.eContents().isEmpty();
  }

  private PartList list(EReference feature) {
    return new PartList(editing.model(), feature);
  }

  private Object holderOf(EReference feature) {
    return feature.getEContainingClass() == Literals.DISPATCH_CASE
        ? editing.model()
        : new Group(feature);
  }

  private static Stream<?> entries(PartList list) {
    return isFolded(list)
        ? IntStream.iterate(0, i -> i < list.size(), i -> i + FOLD).mapToObj(i -> foldOf(list, i))
        : list.parts().stream();
  }

  private static boolean isFolded(PartList list) {
    return list.size() > 2 * FOLD;
  }

  private static Fold foldOf(PartList list, int position) {
    int from = position / FOLD * FOLD;
    return new Fold(list.feature(), from, Math.min(from + FOLD, list.size()));
  }
}
