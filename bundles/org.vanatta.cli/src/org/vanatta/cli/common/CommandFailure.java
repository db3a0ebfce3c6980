package org.vanatta.cli.common;

/** Ends a command with one message and an exit status. */
public final class CommandFailure extends RuntimeException {
  /** A file or a value is wrong. */
  public static final int BAD_INPUT = 1;

  /** The command is not written as the help says. */
  public static final int BAD_USAGE = 2;

  /** No design met the requirements. */
  public static final int UNMET = 3;

  private static final long serialVersionUID = 1L;

  private final int status;

  /** The message names the place, the cause and, where there is one, the fix. */
  public CommandFailure(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** A command that is not written as the help says. */
  public static CommandFailure usage(String message) {
    return new CommandFailure(BAD_USAGE, message);
  }

  /** The exit status. */
  public int status() {
    return status;
  }
}
