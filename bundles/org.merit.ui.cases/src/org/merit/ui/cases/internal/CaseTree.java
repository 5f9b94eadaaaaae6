package org.merit.ui.cases.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;
import org.merit.model.edit.Places;
import org.merit.ui.Icons;
import org.merit.ui.editing.Problem;

/** The model as a tree that follows edits and the selection, for the Model page and the outline. */
final class CaseTree {
  private final TreeViewer viewer;
  private final Editing editing;
  private final TreeActions actions;
  private final Map<EObject, Problem> problems = new HashMap<>();
  private final ResourceManager images;
  private DispatchCase shown;
  private boolean following;

  CaseTree(TreeViewer viewer, Editing editing) {
    this.viewer = viewer;
    this.editing = editing;
    shown = editing.model();
    actions = new TreeActions(editing);
    images = JFaceResources.managerFor(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new TreeContent(editing));
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element ->
                element instanceof EObject object
                    ? editing.domain().label(object)
                    : String.valueOf(element),
            this::icon));
    viewer.setInput(editing);
    viewer.expandToLevel(2);
    viewer.addSelectionChangedListener(
        event -> {
          if (!following) {
            editing.select(
                viewer.getTree(),
                Editing.partsIn(Arrays.asList(viewer.getStructuredSelection().toArray())));
          }
        });
    viewer.addDoubleClickListener(event -> actions.showProperties());
    CaseMenus.attach(viewer.getTree(), actions::fill);
    allowDragging();
    editing.onChange(viewer.getTree(), this::refresh);
    editing.onSelection(viewer.getTree(), this::follow);
    follow();
  }

  TreeActions actions() {
    return actions;
  }

  void mark(Map<ProblemSite, Problem> found) {
    Set<EObject> touched = new HashSet<>(problems.keySet());
    problems.clear();
    found.forEach(
        (spot, problem) -> {
          for (EObject object = spot.object(); object != null; object = object.eContainer()) {
            problems.putIfAbsent(object, problem);
          }
        });
    touched.addAll(problems.keySet());
    viewer.update(touched.toArray(), null);
  }

  private void refresh() {
    following = true;
    if (shown == editing.model()) {
      viewer.refresh();
    } else {
      Object[] open =
          Arrays.stream(viewer.getExpandedElements())
              .flatMap(
                  element ->
                      element instanceof EObject object
                          ? Places.find(editing.model(), Places.of(object)).stream()
                          : Stream.of(element))
              .toArray();
      shown = editing.model();
      viewer.refresh();
      viewer.setExpandedElements(open);
      viewer.setExpandedState(shown, true);
    }
    following = false;
  }

  private void follow() {
    following = true;
    viewer.setSelection(new StructuredSelection(editing.selection()), viewer.getTree().isVisible());
    following = false;
  }

  private Image icon(Object element) {
    EClass type =
        element instanceof TreeContent.Node node
            ? node.list().getEReferenceType()
            : ((EObject) element).eClass();
    String name = Terms.label(type).toLowerCase(Locale.ROOT).replace(' ', '-');
    ImageDescriptor icon = Icons.of(name.equals("case") ? Icons.class : CaseTree.class, name);
    Problem problem = problems.get(element);
    if (problem != null) {
      icon =
          new DecorationOverlayIcon(
              icon,
              PlatformUI.getWorkbench()
                  .getSharedImages()
                  .getImageDescriptor(
                      problem.isError()
                          ? ISharedImages.IMG_DEC_FIELD_ERROR
                          : ISharedImages.IMG_DEC_FIELD_WARNING),
              IDecoration.BOTTOM_LEFT);
    }
    return images.create(icon);
  }

  private void allowDragging() {
    Transfer[] local = {LocalSelectionTransfer.getTransfer()};
    List<EObject> dragged = new ArrayList<>();
    viewer.addDragSupport(
        DND.DROP_MOVE,
        local,
        new DragSourceAdapter() {
          @Override
          public void dragStart(DragSourceEvent event) {
            dragged.addAll(editing.selection());
            LocalSelectionTransfer.getTransfer().setSelection(viewer.getSelection());
          }

          @Override
          public void dragFinished(DragSourceEvent event) {
            dragged.clear();
          }
        });
    viewer.addDropSupport(
        DND.DROP_MOVE,
        local,
        new ViewerDropAdapter(viewer) {
          @Override
          public boolean validateDrop(Object target, int operation, TransferData type) {
            return dragged.size() == 1
                && target instanceof EObject place
                && place.eContainer() != null
                && place.eContainer() == dragged.get(0).eContainer()
                && place.eClass() == dragged.get(0).eClass();
          }

          @Override
          public boolean performDrop(Object data) {
            List<EObject> siblings = dragged.get(0).eContainer().eContents();
            actions.move(siblings.indexOf(getCurrentTarget()) - siblings.indexOf(dragged.get(0)));
            return true;
          }
        });
  }
}
