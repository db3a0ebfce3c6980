package org.vanatta.solver.moments;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Progress;

/**
 * A value that is computed once, by the first thread that asks. The others wait and can be
 * cancelled meanwhile; if the computation fails or is cancelled, the next one takes it up.
 */
public final class Memo<T extends @NonNull Object> {
  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable T value;

  public T get(Progress progress, Supplier<T> compute) {
    @Nullable T known = value;
    if (known != null) {
      return known;
    }
    acquire(progress);
    try {
      known = value;
      if (known == null) {
        known = compute.get();
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }

  private void acquire(Progress progress) {
    try {
      while (!lock.tryLock() && !lock.tryLock(50, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
