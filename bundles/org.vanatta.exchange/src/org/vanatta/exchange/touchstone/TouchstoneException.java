package org.vanatta.exchange.touchstone;

/** A line of a Touchstone file is refused. The reader adds the place. */
final class TouchstoneException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TouchstoneException(String reason) {
    super(reason, null, false, false);
  }
}
