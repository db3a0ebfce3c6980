package org.vanatta.exchange.nec;

/** A deck is refused. */
final class DeckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  /** For the card that is being read. */
  DeckException(String reason) {
    this(0, reason);
  }

  /** For the card on a line, from 1. */
  DeckException(int line, String reason) {
    super(reason, null, false, false);
    this.line = line;
  }

  int lineOr(int current) {
    return line > 0 ? line : current;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
