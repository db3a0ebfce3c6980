package org.vanatta.ui.session;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** The jobs that keep editors and views up to date. */
public final class Background {
  /** The family of all those jobs. */
  public static final Object FAMILY = Background.class;

  private Background() {}

  /** Whether one of the jobs is waiting or running. */
  public static boolean hasJobs() {
    return Job.getJobManager().find(FAMILY).length > 0;
  }

  /** Runs the event loop until no job is left and all that they found has been shown. */
  public static void awaitIdle() {
    Display display = Display.getCurrent();
    boolean busy = true;
    while (busy) {
      // A job posts its answer before it ends, so the jobs must be looked at before the queue.
      busy = hasJobs();
      while (display.readAndDispatch()) {
        busy = true;
      }
      try {
        Job.getJobManager().join(FAMILY, null);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    }
  }
}
