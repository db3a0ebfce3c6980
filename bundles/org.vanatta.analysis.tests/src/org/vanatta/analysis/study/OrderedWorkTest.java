package org.vanatta.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.vanatta.solver.Progress;

class OrderedWorkTest {
  @Test
  void itemsArriveInOrderAndFewAreComputedAhead() {
    AtomicLong computed = new AtomicLong();
    AtomicLong next = new AtomicLong(7);
    new OrderedWork(3, Progress.NONE)
        .forEach(
            7,
            200_000,
            index -> {
              computed.incrementAndGet();
              return index;
            },
            index -> {
              assertEquals(next.getAndIncrement(), index);
              assertTrue(computed.get() - index < 20_000);
            });
    assertEquals(200_000, next.get());
  }

  @Test
  void cancellingEndsEndlessWork() {
    AtomicLong seen = new AtomicLong();
    OrderedWork work = new OrderedWork(2, () -> seen.get() > 100);
    assertThrows(
        CancellationException.class,
        () -> work.forEach(0, Long.MAX_VALUE, index -> index, index -> seen.incrementAndGet()));
  }

  @Test
  void failureOfAnItemReachesTheCaller() {
    OrderedWork work = new OrderedWork(2, Progress.NONE);
    assertThrows(ArithmeticException.class, () -> work.list(100, index -> 1 / (index - 50)));
  }
}
