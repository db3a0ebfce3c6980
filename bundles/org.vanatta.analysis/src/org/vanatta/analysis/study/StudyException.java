package org.vanatta.analysis.study;

/** A study cannot be run as it is given. The message has the place, the cause and the fix. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the whole message. */
  public StudyException(String message) {
    super(message, null, false, false);
  }

  /** The message, never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
