package org.vanatta.ui.session;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;

/** Carries what the jobs have found to the UI thread, in order. */
final class Answers {
  private static final long PATIENCE_NANOS = 14_000_000;
  private static final long NAP_NANOS = 200_000;
  private static final Queue<Runnable> POSTED = new ConcurrentLinkedQueue<>();
  private static int showing;

  private Answers() {}

  static void post(Display display, Runnable answer) {
    if (!display.isDisposed()) {
      POSTED.add(answer);
      display.asyncExec(Answers::showNext);
    }
  }

  /**
   * Shows the answers that come within less than a frame. The event loop paints before it looks at
   * answers, so it would spend one frame on an edit and put off the results until the next.
   */
  static void gather() {
    long start = System.nanoTime();
    boolean more = showing == 0;
    while (more && System.nanoTime() - start < PATIENCE_NANOS) {
      // A job posts its answer before it ends, so the jobs must be looked at before the queue.
      more = Background.hasJobs();
      if (showNext()) {
        more = true;
      } else if (more) {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }

  private static boolean showNext() {
    if (!(POSTED.poll() instanceof Runnable answer)) {
      return false;
    }
    showing++;
    try {
      answer.run();
    } finally {
      showing--;
    }
    return true;
  }
}
