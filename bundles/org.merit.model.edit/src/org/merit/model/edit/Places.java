package org.merit.model.edit;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.model.cases.DispatchCase;

/** Names for the parts of a case that hold when its text is read again, such as "@units.3". */
public final class Places {
  private Places() {}

  /** The path from the case to an object. */
  public static String of(EObject object) {
    return Objects.toString(
        EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(object), object), "");
  }

  /** The object at a path, if the case has one there. */
  public static Optional<EObject> find(DispatchCase model, String path) {
    EObject found = model;
    for (String step : path.isEmpty() ? new String[0] : path.split("/")) {
      found = ((InternalEObject) found).eObjectForURIFragmentSegment(step);
      if (found == null) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }
}
