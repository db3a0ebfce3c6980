package org.vanatta.solver.linalg;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Progress;

/**
 * Shares numbered tasks between the caller and whatever cores are idle. Unlike a parallel stream it
 * never runs foreign tasks while it waits, so it is safe under a lock and inside a parallel sweep.
 */
public final class Workers {
  static final int COUNT = Runtime.getRuntime().availableProcessors();

  private final int tasks;
  private final Progress progress;
  private final Supplier<IntConsumer> workers;
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private volatile @Nullable Throwable failure;

  private Workers(int tasks, Progress progress, Supplier<IntConsumer> workers) {
    this.tasks = tasks;
    this.progress = progress;
    this.workers = workers;
  }

  /** Runs tasks 0 to {@code tasks} − 1, looking for cancellation before each. */
  public static void run(int tasks, Progress progress, IntConsumer task) {
    run(tasks, true, progress, () -> task);
  }

  /**
   * The same, where each thread gets a worker of its own to keep scratch space in.
   *
   * @param shared false if there is too little work for a second thread
   */
  public static void run(
      int tasks, boolean shared, Progress progress, Supplier<IntConsumer> workers) {
    if (shared && tasks > 1 && COUNT > 1) {
      new Workers(tasks, progress, workers).share();
      return;
    }
    IntConsumer worker = workers.get();
    for (int task = 0; task < tasks; task++) {
      progress.checkCancelled();
      worker.accept(task);
    }
  }

  private void share() {
    for (int helper = 1; helper < Math.min(COUNT, tasks); helper++) {
      ForkJoinPool.commonPool().execute(this::work);
    }
    work();
    finished.acquireUninterruptibly(tasks);
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  private void work() {
    IntConsumer worker = null;
    for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
      try {
        if (failure == null) {
          progress.checkCancelled();
          if (worker == null) {
            worker = workers.get();
          }
          worker.accept(task);
        }
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      } finally {
        finished.release();
      }
    }
  }
}
