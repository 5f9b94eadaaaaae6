package org.merit.model.edit;

import java.util.Objects;

/** An edit that was not made. The message says where, what, and what to try. */
public final class RefusedEdit extends Exception {
  private static final long serialVersionUID = 1L;

  public RefusedEdit(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return Objects.toString(super.getMessage());
  }

  RefusedEdit at(String place) {
    return new RefusedEdit(place + ": " + getMessage());
  }
}
