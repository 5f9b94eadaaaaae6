package org.merit.ui.cases.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;

/** The parts of a case. A large fleet is folded into hundreds, so that its tree opens at once. */
final class TreeContent implements ITreeContentProvider {
  private static final int FOLD = 100;

  private final Editing editing;

  /** The units from one position up to, but not including, another. */
  record Fold(int from, int to) {
    @Override
    public String toString() {
      return "Units " + (from + 1) + " to " + to;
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
    List<GeneratingUnit> units = editing.model().getUnits();
    if (parent instanceof Fold fold) {
      return units.stream().skip(fold.from()).limit(FOLD).toArray();
    }
    if (parent instanceof DispatchCase model && isFolded()) {
      return Stream.<Object>concat(
              IntStream.iterate(0, i -> i < units.size(), i -> i + FOLD).mapToObj(this::foldOf),
              Stream.ofNullable(model.getLoss()))
          .toArray();
    }
    return editing.domain().getChildren(parent).toArray();
  }

  @Override
  public @Nullable Object getParent(Object child) {
    if (child instanceof GeneratingUnit unit && isFolded()) {
      return foldOf(editing.model().getUnits().indexOf(unit));
    }
    return child instanceof EObject object ? object.eContainer() : editing.model();
  }

  @Override
  public boolean hasChildren(Object parent) {
    return !(parent instanceof EObject object) || !object.eContents().isEmpty();
  }

  private boolean isFolded() {
    return editing.model().getUnits().size() > 2 * FOLD;
  }

  private Fold foldOf(int position) {
    int from = position / FOLD * FOLD;
    return new Fold(from, Math.min(from + FOLD, editing.model().getUnits().size()));
  }
}
