package org.vanatta.analysis.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.vanatta.solver.Progress;

/**
 * Computes numbered items on several threads and hands them over in order, on the caller's thread.
 * Only a few batches are under way at a time, so memory does not grow with the number of items.
 */
public record OrderedWork(int threads, Progress progress) {
  /** Long enough to hide the hand-over, short enough for smooth progress. */
  private static final long BATCH_NANOS = 10_000_000;

  private static final int LARGEST_BATCH = 1024;
  private static final int BATCHES_A_THREAD = 4;

  /** LAPACK needs a large stack. */
  private static final long STACK_BYTES = 32L << 20;

  private record Batch<T>(List<T> items, long nanos) {}

  /** The items numbered from 0, as a list. */
  public <T> List<T> list(int count, LongFunction<T> work) {
    List<T> items = new ArrayList<>();
    forEach(0, count, work, items::add);
    return items;
  }

  /** Like {@link #list}, and reports how far it has come under a name. */
  public <T> List<T> stage(String name, int count, LongFunction<T> work) {
    List<T> items = new ArrayList<>();
    forEach(
        0,
        count,
        work,
        item -> {
          items.add(item);
          progress.report(name, items.size() / (double) count);
        });
    return items;
  }

  /**
   * Gives the sink the items from {@code from} up to, but without, {@code to}.
   *
   * @throws CancellationException once the progress is cancelled
   */
  public <T> void forEach(long from, long to, LongFunction<T> work, Consumer<T> sink) {
    Deque<Future<Batch<T>>> underWay = new ArrayDeque<>();
    Thread.Builder builder =
        Thread.ofPlatform().name("Van Atta study ", 1).daemon().stackSize(STACK_BYTES);
    try (ExecutorService pool = Executors.newFixedThreadPool(threads, builder.factory())) {
      try {
        long next = from;
        long size = 1;
        while (next < to || !underWay.isEmpty()) {
          while (next < to && underWay.size() < BATCHES_A_THREAD * threads) {
            long first = next;
            long end = first + Math.clamp((to - first) / (2L * threads), 1, size);
            underWay.add(pool.submit(() -> compute(first, end, work)));
            next = end;
          }
          Batch<T> batch = await(underWay.remove());
          batch.items().forEach(sink);
          size = Math.clamp(BATCH_NANOS * batch.items().size() / batch.nanos(), 1, LARGEST_BATCH);
        }
      } finally {
        underWay.forEach(batch -> batch.cancel(false));
      }
    }
  }

  private <T> Batch<T> compute(long first, long end, LongFunction<T> work) {
    long start = System.nanoTime();
    List<T> items = new ArrayList<>();
    for (long index = first; index < end; index++) {
      progress.checkCancelled();
      items.add(work.apply(index));
    }
    return new Batch<>(items, Math.max(1, System.nanoTime() - start));
  }

  private static <T> Batch<T> await(Future<Batch<T>> batch) {
    try {
      return batch.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
