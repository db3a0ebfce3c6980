package org.vanatta.analysis.api;

/** A design cannot be read or solved. The message names the place and the cause, for a user. */
public final class DesignException extends Exception {
  private static final long serialVersionUID = 1L;

  DesignException(Exception cause) {
    super(cause.getMessage(), cause);
  }
}
