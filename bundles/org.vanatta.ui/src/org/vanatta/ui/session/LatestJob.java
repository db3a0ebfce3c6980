package org.vanatta.ui.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;

/**
 * Does the newest of the requests that it is given, off the UI thread, and shows the answer on it.
 * Requests that were overtaken before they began are dropped. One that is overtaken while it runs
 * may finish if it is quick, so that a drag shows intermediate results, and is stopped otherwise.
 * Answers arrive in the order of their requests.
 */
public final class LatestJob {
  private static final long GRACE_NANOS = 300_000_000L;
  private static final long REPORT_NANOS = 100_000_000L;

  /** Hears how far a request has come, on the UI thread. */
  @FunctionalInterface
  public interface Watcher {
    /** Takes the stage and its fraction from 0 to 1. */
    void advanced(String stage, double fraction);
  }

  private final Display display = Display.getCurrent();
  private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
  private final Job job;
  private Watcher watcher = (stage, fraction) -> {};
  private volatile long newest;
  private volatile long cancelledUpTo;
  private long answeredUpTo;

  /** Makes a job for the UI thread's use. */
  public LatestJob(String name) {
    job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            if (waiting.getAndSet(null) instanceof Request request) {
              request.run();
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == Background.FAMILY;
          }
        };
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
  }

  /** Makes a job that stops when a widget is disposed. */
  public LatestJob(String name, Widget owner) {
    this(name);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Passes on what the work reports of its progress. */
  public void watch(Watcher progress) {
    watcher = progress;
  }

  /** Asks for work. Either its answer is shown, or why it failed, unless it is overtaken. */
  public <T> void compute(Function<Progress, T> work, Consumer<T> show, Consumer<Problem> fail) {
    Function<Progress, Runnable> whole =
        progress -> {
          try {
            T answer = work.apply(progress);
            return () -> show.accept(answer);
          } catch (CancellationException e) {
            return () -> {};
          } catch (RuntimeException | OutOfMemoryError e) {
            Problem problem = describe(e);
            return () -> fail.accept(problem);
          }
        };
    newest++;
    waiting.set(new Request(newest, whole));
    job.schedule();
  }

  /** Whether the newest request still waits for its answer. */
  public boolean isBusy() {
    return newest > Math.max(answeredUpTo, cancelledUpTo);
  }

  /** Stops all requests so far; none of their answers is shown. */
  public void cancel() {
    cancelledUpTo = newest;
    waiting.set(null);
  }

  private Problem describe(Throwable failure) {
    if (failure instanceof InvalidDesignException invalid) {
      return invalid.problem();
    }
    String cause;
    if (failure instanceof SolverException) {
      cause = String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      cause = "there is not enough memory; use fewer dipoles, modes or angles";
    } else {
      ILog.of(LatestJob.class).error(job.getName() + " failed", failure);
      cause = "the program failed (" + failure + "); its log has the details";
    }
    return new Problem(Problem.Severity.ERROR, "", null, "design", cause);
  }

  private final class Request implements Progress {
    private final long number;
    private final Function<Progress, Runnable> work;
    private volatile long started;
    private volatile long reported;

    Request(long number, Function<Progress, Runnable> work) {
      this.number = number;
      this.work = work;
    }

    void run() {
      started = System.nanoTime();
      reported = started;
      Runnable answer = work.apply(this);
      post(
          () -> {
            answeredUpTo = number;
            answer.run();
          });
    }

    @Override
    public boolean isCancelled() {
      return number <= cancelledUpTo
          || number < newest && System.nanoTime() - started > GRACE_NANOS;
    }

    @Override
    public void report(String stage, double fraction) {
      long now = System.nanoTime();
      if (now - reported > REPORT_NANOS) {
        reported = now;
        post(() -> watcher.advanced(stage, fraction));
      }
    }

    private void post(Runnable action) {
      Answers.post(
          display,
          () -> {
            if (number > cancelledUpTo) {
              action.run();
            }
          });
    }
  }
}
