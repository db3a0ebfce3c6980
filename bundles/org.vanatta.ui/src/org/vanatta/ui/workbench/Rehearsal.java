package org.vanatta.ui.workbench;

import java.util.concurrent.Semaphore;
import org.eclipse.core.runtime.ILog;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.files.Examples;

/** Solves an example while the window is built, so that a second core loads the classes for it. */
public final class Rehearsal {
  private final Semaphore modelReady = new Semaphore(0);

  /** Starts at once. */
  public Rehearsal() {
    Thread.ofPlatform().name("Rehearsal").daemon().start(this::run);
  }

  /** Call this before anything uses the model: two threads that initialise EMF can deadlock. */
  public void awaitModel() {
    modelReady.acquireUninterruptibly();
  }

  private void run() {
    try {
      Snapshot snapshot = Snapshot.of(Examples.read(Examples.FIRST).design());
      modelReady.release();
      snapshot.problems();
      snapshot.solve(Progress.NONE).metrics();
    } catch (FileException e) {
      ILog.of(Rehearsal.class).warn("The first example cannot be read", e);
    } finally {
      modelReady.release();
    }
  }
}
