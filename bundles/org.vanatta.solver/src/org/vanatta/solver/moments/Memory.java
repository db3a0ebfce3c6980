package org.vanatta.solver.moments;

import java.util.Locale;
import java.util.function.Supplier;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.linalg.ComplexMatrix;

/** Says before the work whether it will fit in the heap. */
public final class Memory {
  /** Entries of one matrix of unknowns by waves; longer lists of waves go in batches. */
  public static final int BATCH_ENTRIES = 1 << 19;

  static final long HEAP = Runtime.getRuntime().maxMemory();

  private static final long MEGABYTE = 1 << 20;

  /** What the application needs besides. */
  private static final long RESERVE = 48 * MEGABYTE;

  private Memory() {}

  /** The matrix, its reduction, the system at the terminals, and one batch of waves. */
  static long toSolve(long terminals, long inners) {
    return ComplexMatrix.bytes(inners, inners)
        + 3 * ComplexMatrix.bytes(inners, terminals)
        + 2 * ComplexMatrix.bytes(terminals, terminals)
        + forWaves(terminals + inners);
  }

  static long forWaves(long unknowns) {
    return 6 * 16 * Math.min(BATCH_ENTRIES, 1024 * unknowns);
  }

  /** Refuses what cannot fit; {@code wayOut} starts the sentence that says what to do. */
  public static void require(long bytes, String wayOut) {
    if (bytes + RESERVE > HEAP * 0.9 && bytes > MEGABYTE) {
      throw refusal(bytes, wayOut);
    }
  }

  /** Turns running out of memory, where other work holds the rest, into the same refusal. */
  public static <T> T guarded(long bytes, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError exhausted) {
      throw refusal(bytes, "Other work holds the rest. Close other designs");
    }
  }

  private static SolverException refusal(long bytes, String wayOut) {
    long gigabytes = Math.ceilDiv(Math.max(bytes + RESERVE, HEAP) * 3 / 2, 1024 * MEGABYTE);
    return new SolverException(
        SolverException.Kind.TOO_LARGE,
        String.format(
            Locale.ROOT,
            "Solving this needs about %,d MB of memory, and Java may use %,d MB. %s, or allow more"
                + " memory with the Java option -Xmx%dg in VANATTA_JAVA_OPTS or eclipse.ini.",
            Math.ceilDiv(bytes + RESERVE, MEGABYTE),
            HEAP / MEGABYTE,
            wayOut,
            gigabytes));
  }
}
