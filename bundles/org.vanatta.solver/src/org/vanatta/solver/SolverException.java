package org.vanatta.solver;

import java.util.OptionalInt;

/**
 * A reflector that cannot be solved. The message gives the cause and a way out; it leaves naming
 * the {@link #wire()} to the caller, who knows what the user calls it.
 */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no answer. */
  public enum Kind {
    /** A size or a value that means nothing physically. */
    INVALID,
    /** The equations have no unique solution. */
    SINGULAR,
    /** The work would not fit in memory, or passes a stated limit. */
    TOO_LARGE
  }

  private final Kind kind;
  private final int wire;

  public SolverException(Kind kind, String message) {
    this(kind, -1, message);
  }

  public SolverException(Kind kind, int wire, String message) {
    super(message);
    this.kind = kind;
    this.wire = wire;
  }

  public Kind kind() {
    return kind;
  }

  /** The index of the wire at fault, if one is. */
  public OptionalInt wire() {
    return wire < 0 ? OptionalInt.empty() : OptionalInt.of(wire);
  }
}
