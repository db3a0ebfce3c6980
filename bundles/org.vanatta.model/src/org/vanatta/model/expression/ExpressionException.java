package org.vanatta.model.expression;

/** An expression has no value. The message is the cause alone: the caller knows the place. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the cause as a clause in lower case. */
  public ExpressionException(String cause) {
    super(cause, null, false, false);
  }

  /** The cause, never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
