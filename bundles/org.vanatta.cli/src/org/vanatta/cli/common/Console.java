package org.vanatta.cli.common;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Progress;

/** The streams of a command: results go to one, and progress, warnings and errors to the other. */
public final class Console implements Progress {
  private static final long QUIET_NANOS = 300_000_000;

  private final Writer out;
  private final PrintWriter err;
  private final boolean terminal;
  private @Nullable OpenedDesign subject;
  private long shownAt = System.nanoTime();
  private int shownLength;

  /** Progress is shown only where the error stream is a terminal. */
  public Console(Writer out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** For results alone. */
  public Writer out() {
    return out;
  }

  /** For everything else. */
  public PrintWriter err() {
    return err;
  }

  /** Names the design that later problems are about. */
  public void about(OpenedDesign design) {
    subject = design;
  }

  /** A problem of that design, with its file and line. */
  public String placed(Problem problem) {
    return subject instanceof OpenedDesign design ? design.placed(problem) : problem.message();
  }

  /** A cause that concerns that design as a whole, with its file. */
  public String placed(String cause) {
    return subject instanceof OpenedDesign design ? design.file() + ": " + cause : cause;
  }

  /** Writes one line to the error stream. */
  public synchronized void say(String message) {
    clearProgress();
    err.println(message);
    err.flush();
  }

  /** Writes what the reader or the writer of a file passed over. */
  public void note(Path file, List<String> notices) {
    notices.forEach(notice -> say("note: " + file + ": " + notice));
  }

  /** Writes warnings about that design. */
  public void warn(List<Problem> warnings) {
    warnings.forEach(warning -> say("warning: " + placed(warning)));
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public void report(String stage, double fraction) {
    if (terminal) {
      status(stage + " " + Math.round(100 * fraction) + " %");
    }
  }

  /** Shows a line of progress in place of the last one, a few times a second at most. */
  public synchronized void status(String text) {
    if (terminal && System.nanoTime() - shownAt > QUIET_NANOS) {
      err.print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
      err.flush();
      shownLength = text.length();
      shownAt = System.nanoTime();
    }
  }

  /** Takes the line of progress away. */
  public synchronized void clearProgress() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }
}
