package org.vanatta.solver;

import java.util.concurrent.CancellationException;

/** Lets a caller follow and stop a long computation. It is called from several threads. */
@FunctionalInterface
public interface Progress {
  Progress NONE = () -> false;

  boolean isCancelled();

  /** Tells how far a stage has come, from 0 to 1. Quick work reports nothing. */
  default void report(String stage, double fraction) {}

  /** Throws a {@link CancellationException} once the caller wants to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
