package org.vanatta.ui.studies;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.session.LatestJob;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/** Runs the studies of a view one at a time, and tells in a banner how that is going. */
final class StudyRunner<R extends @NonNull StudyRun> {
  /** How often progress is shown. A quicker run shows none, which would only flicker. */
  private static final int TICK_MILLIS = 350;

  /** The first runs are slow while the code warms up, so up to this time the estimate may count. */
  private static final double WARMING_SECONDS = 3;

  /** A run with the time that it should take, or took. */
  private record Timed<R>(R run, double seconds, boolean done) {}

  private final LatestJob job;
  private final Banner banner;
  private final Button button;
  private final Consumer<R> found;
  private final Runnable again;
  private final Runnable tick = this::tick;
  private AtomicReference<Optional<Timed<R>>> begun = new AtomicReference<>(Optional.empty());
  private Notice progress = Notice.info("");
  private double seconds;
  private boolean stoppable;
  private boolean outOfDate;

  /**
   * Makes a runner.
   *
   * @param found hears of a run that has something new to show
   * @param again asks the view to start its study
   */
  StudyRunner(Banner banner, Button button, Consumer<R> found, Runnable again) {
    this.banner = banner;
    this.button = button;
    this.found = found;
    this.again = again;
    job = new LatestJob("Running a study", banner);
    job.watch(
        (stage, share) ->
            progress =
                Notice.info(
                        stage + "…" + (share < 0.005 ? "" : " " + Math.round(100 * share) + " %"))
                    .at(share));
    button.addListener(SWT.Selection, event -> (stoppable ? (Runnable) this::stop : again).run());
    banner.addListener(SWT.Dispose, event -> banner.getDisplay().timerExec(-1, tick));
  }

  /** How long the run under way should take, or else how long the last one took. */
  double seconds() {
    return begun.get().filter(any -> job.isBusy()).map(Timed::seconds).orElse(seconds);
  }

  /** The run that has begun and is not done. */
  Optional<R> underWay() {
    return begun.get().filter(any -> job.isBusy()).map(Timed::run);
  }

  /** Prepares a run in the background, and does it if it should take no longer than a limit. */
  void start(Supplier<R> prepare, double limitSeconds) {
    AtomicReference<Optional<Timed<R>>> slot = new AtomicReference<>(Optional.empty());
    begun = slot;
    progress = Notice.info("Starting…");
    job.compute(
        reporter -> {
          try {
            R run = prepare.get();
            Timed<R> planned = new Timed<>(run, run.seconds(), false);
            if (planned.seconds() > limitSeconds) {
              return planned;
            }
            slot.set(Optional.of(planned));
            long start = System.nanoTime();
            run.execute(reporter);
            double taken = (System.nanoTime() - start) / 1e9;
            return new Timed<>(
                run, taken < WARMING_SECONDS ? Math.min(taken, planned.seconds()) : taken, true);
          } catch (StudyException e) {
            throw new InvalidDesignException(
                new Problem(Problem.Severity.ERROR, "", null, "Not run", e.reason()));
          }
        },
        this::answered,
        problem -> tell(Optional.of(Notice.error(problem.message()))));
    banner.getDisplay().timerExec(TICK_MILLIS, tick);
  }

  private void answered(Timed<R> answer) {
    seconds = answer.seconds();
    if (answer.done()) {
      withdraw();
      found.accept(answer.run());
    } else {
      String wait =
          seconds < 120 ? Math.round(seconds) + " seconds" : Math.round(seconds / 60) + " minutes";
      offer(Notice.info("Not run yet: it may take about " + wait + "."));
    }
  }

  private void tick() {
    if (job.isBusy()) {
      banner.show(Optional.of(progress));
      setStoppable(true);
      outOfDate = false;
      underWay().filter(StudyRun::hasFindings).ifPresent(found);
      banner.getDisplay().timerExec(TICK_MILLIS, tick);
    }
  }

  /** Stops the run, and keeps what it has found. */
  void stop() {
    if (job.isBusy()) {
      Optional<R> stopped = underWay();
      seconds = Double.POSITIVE_INFINITY;
      job.cancel();
      offer(Notice.info("Stopped before the end."));
      stopped.filter(StudyRun::hasFindings).ifPresent(found);
    }
  }

  /** Stops the run without a word. */
  void cancel() {
    job.cancel();
    withdraw();
  }

  /** Says that the findings are older than a change of the design or of the study. */
  void outOfDate(String changed) {
    offer(Notice.warning("Out of date: " + changed + " has changed."));
    outOfDate = true;
  }

  /** Takes that back, as after an undo. */
  void upToDate() {
    if (outOfDate) {
      withdraw();
    }
  }

  /** Shows a notice with a link that runs the study. */
  void offer(Notice notice) {
    tell(Optional.of(notice.with("Run", again)));
  }

  /** Shows a notice for a few seconds, unless the banner has more to say than that. */
  void mention(Notice notice) {
    if (banner.notice().isEmpty()) {
      tell(Optional.of(notice));
      banner
          .getDisplay()
          .timerExec(
              4000,
              () -> {
                if (banner.notice().equals(Optional.of(notice))) {
                  withdraw();
                }
              });
    }
  }

  /** Shows a notice until there is another. */
  void tell(Notice notice) {
    tell(Optional.of(notice));
  }

  private void withdraw() {
    tell(Optional.empty());
  }

  private void tell(Optional<Notice> notice) {
    outOfDate = false;
    if (!banner.isDisposed() && !button.isDisposed()) {
      banner.show(notice);
      setStoppable(false);
    }
  }

  private void setStoppable(boolean now) {
    if (stoppable != now) {
      stoppable = now;
      button.setText(now ? "Stop" : "Run");
    }
  }
}
