package org.vanatta.solver.linalg;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Decides when matrix products go to OpenBLAS. Loading it takes about as long as Java needs for a
 * thousand million complex multiplications. So a job that large waits for it, and once smaller jobs
 * add up to that, it loads in the background. Where it cannot load, or the system property {@value
 * #PROPERTY} is {@code false}, Java does all the work.
 */
public final class OpenBlas {
  public static final String PROPERTY = "vanatta.openblas";

  /** The side of the square that one call works on; a call takes some milliseconds. */
  static final int TILE = 512;

  /** Complex multiplications that pay for loading. */
  private static final long WORTH_LOADING = 1_000_000_000;

  /** Below this in any dimension, copying to native memory costs more than it saves. */
  private static final int THINNEST = 16;

  private static final AtomicLong DONE_IN_JAVA = new AtomicLong();
  private static volatile boolean loaded;
  private static boolean tried;

  private OpenBlas() {}

  /** Loads the library now, and tells whether large products will use it. */
  public static synchronized boolean load() {
    if (!tried && isAllowed()) {
      tried = true;
      try {
        NativeProduct.load();
        loaded = true;
      } catch (LinkageError | RuntimeException unavailable) {
        loaded = false;
      }
    }
    return loaded && isAllowed();
  }

  /**
   * Announces a factorisation, which with its solves is about three times this many
   * multiplications.
   */
  static void expect(long work) {
    if (3 * work >= WORTH_LOADING) {
      load();
    }
  }

  static boolean isWorthwhile(int rows, int inner, int columns) {
    if (Math.min(rows, Math.min(inner, columns)) < THINNEST) {
      return false;
    }
    if (loaded) {
      return isAllowed();
    }
    long work = (long) rows * inner * columns;
    long before = DONE_IN_JAVA.getAndAdd(work);
    if (before < WORTH_LOADING && before + work >= WORTH_LOADING) {
      Thread.ofPlatform().daemon().name("Loading OpenBLAS").start(OpenBlas::load);
    }
    return false;
  }

  private static boolean isAllowed() {
    return !"false".equals(System.getProperty(PROPERTY));
  }
}
