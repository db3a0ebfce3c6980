package org.vanatta.ui.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.session.SolveStatus;

/**
 * Times the real window for the benchmark. If the system property {@code vanatta.probe} names a
 * file, it edits the first design that opens, writes {@code name=value} lines there, and exits:
 *
 * <ul>
 *   <li>{@code shownAt}: when the first result had been painted, in milliseconds since 1970;
 *   <li>{@code editMs}: the median time from a change of the parameter {@code line} until the last
 *       view has been painted;
 *   <li>{@code moveMs}: the same for {@code spacing}, which needs a new impedance matrix;
 *   <li>{@code error}: why the design could not be solved.
 * </ul>
 */
public final class LatencyProbe {
  private static final String PROPERTY = "vanatta.probe";
  private static final long MILLI = 1_000_000;

  /** Painting waits for the next frame, so only a pause of several frames means that it is over. */
  private static final long PAUSE = 120 * MILLI;

  private final Display display = Display.getCurrent();
  private final DesignSession session;
  private final StringBuilder report = new StringBuilder();
  private boolean painting;

  private LatencyProbe(DesignSession session) {
    this.session = session;
    display.addFilter(SWT.Paint, event -> painting = true);
  }

  /** Starts the probe, once, if it was asked for. */
  public static void startIfAsked(IWorkbenchPage page) {
    if (System.getProperty(PROPERTY) instanceof String file) {
      System.clearProperty(PROPERTY);
      Display.getCurrent().timerExec(1, () -> run(page, Path.of(file)));
    }
  }

  private static void run(IWorkbenchPage page, Path file) {
    if (page.getWorkbenchWindow().getWorkbench().isStarting()) {
      Display.getCurrent().timerExec(10, () -> run(page, file));
      return;
    }
    try {
      AtomicFile.write(file, new LatencyProbe(Sessions.active(page).orElseThrow()).measure());
    } catch (FileException e) {
      ILog.of(LatencyProbe.class).error("The probe's figures cannot be written", e);
    }
    page.closeAllEditors(false);
    Display.getCurrent().asyncExec(page.getWorkbenchWindow().getWorkbench()::close);
  }

  private String measure() {
    long shown = lastPaint();
    report.append("shownAt=" + (System.currentTimeMillis() - (System.nanoTime() - shown) / MILLI));
    time("editMs", "line", 15, 21);
    time("moveMs", "spacing", 2, 5);
    if (session.status() instanceof SolveStatus.Failed failed) {
      report.append("\nerror=" + failed.problem().message());
    }
    return report + "\n";
  }

  /** Each value is new, so that no cache can answer for it. */
  private void time(String key, String name, int warmUps, int runs) {
    Optional<Expression> first =
        ParameterEdits.named(session.design(), name).map(Parameter::getValue);
    if (first.isEmpty() || !session.isCurrent()) {
      return;
    }
    long[] times = new long[runs];
    for (int run = -warmUps; run < runs; run++) {
      String factor = Expression.of(1 + 0.003 * (run + warmUps + 1)).text();
      long start = System.nanoTime();
      session.setParameters(
          "Set " + name, Map.of(name, Expression.of("(" + first.get() + ") * " + factor)));
      times[Math.max(run, 0)] = lastPaint() - start;
    }
    Arrays.sort(times);
    report.append(String.format(Locale.ROOT, "\n%s=%.1f", key, times[runs / 2] / (double) MILLI));
  }

  /** Runs the event loop until all is quiet, and answers when the last painting ended. */
  private long lastPaint() {
    long painted = System.nanoTime();
    long busy = painted;
    boolean idle = false;
    while (!idle || System.nanoTime() - busy < PAUSE) {
      boolean working =
          Background.hasJobs()
              || session.status() instanceof SolveStatus.Pending
              || session.status() instanceof SolveStatus.Running;
      painting = false;
      long before = System.nanoTime();
      boolean dispatched = display.readAndDispatch();
      idle = !dispatched && !working;
      if (!dispatched) {
        LockSupport.parkNanos(MILLI / 2);
      }
      long now = System.nanoTime();
      painted = painting ? now : painted;
      // Time spent in an event, or without the processor, is no pause.
      busy = painting || working || now - before > PAUSE / 10 ? now : busy;
    }
    return painted;
  }
}
