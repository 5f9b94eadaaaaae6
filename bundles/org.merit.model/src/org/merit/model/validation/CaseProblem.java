package org.merit.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something wrong or doubtful in a case.
 *
 * @param code a stable word for the rule, such as {@code loss-symmetry}
 * @param feature the feature concerned, or null for the object as a whole
 * @param index the position in a list or the row of a matrix, or {@link #WHOLE}
 * @param message the unit, the cause and what to try
 */
public record CaseProblem(
    Severity severity,
    String code,
    EObject object,
    @Nullable EStructuralFeature feature,
    int index,
    String message) {
  /** The index of a problem that concerns no single entry. */
  public static final int WHOLE = -1;

  /** An error keeps a case from being solved; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
