package org.vanatta.model.io;

/** A well-formed file holds something that a design cannot. The reader adds the place. */
final class ContentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ContentException(String cause) {
    super(cause, null, false, false);
  }
}
