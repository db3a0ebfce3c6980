package org.vanatta.analysis.study.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.study.OrderedWork;
import org.vanatta.solver.Progress;

/** On functions whose least values are known. */
class GlobalSearchTest {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final Interval WIDE = new Interval(-4, 6, 0);

  private final AtomicInteger trials = new AtomicInteger();

  private Trial search(
      List<Interval> box,
      UnaryOperator<double[]> costs,
      int budget,
      int threads,
      double... ceilings) {
    Aim aim = new Aim(0, ceilings);
    Leader leader = new Leader(aim);
    Landscape landscape =
        new Landscape(
            box,
            point -> {
              trials.incrementAndGet();
              for (int i = 0; i < point.length; i++) {
                assertTrue(box.get(i).holds(point[i]));
              }
              Trial trial = new Trial(point, costs.apply(point));
              leader.accept(trial);
              return trial;
            });
    new GlobalSearch(landscape, new OrderedWork(threads, Progress.NONE), 7)
        .run(aim, box.stream().mapToDouble(Interval::max).toArray(), budget);
    return leader.best().orElseThrow();
  }

  private static double[] rastrigin(double[] x) {
    return new double[] {
      Arrays.stream(x).map(v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v)).sum()
    };
  }

  private static double[] bowl(double[] x) {
    return new double[] {Arrays.stream(x).map(v -> (v - 1.25) * (v - 1.25)).sum()};
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void deepestOfManyValleysIsFoundWithinTheBudget(int dimension) {
    int budget = 10_000 * dimension;
    Trial best =
        search(Collections.nCopies(dimension, WIDE), GlobalSearchTest::rastrigin, budget, 2, FREE);
    assertArrayEquals(new double[dimension], best.point(), 1e-3);
    assertTrue(trials.get() <= budget);
  }

  @Test
  void answerIsTheSameOnAnyNumberOfThreads() {
    List<Interval> box = Collections.nCopies(5, WIDE);
    Trial alone = search(box, GlobalSearchTest::rastrigin, 3000, 1, FREE);
    int count = trials.getAndSet(0);
    assertArrayEquals(
        alone.point(), search(box, GlobalSearchTest::rastrigin, 3000, 7, FREE).point());
    assertEquals(count, trials.get());
  }

  @Test
  void optimumLiesOnTheAllowedSideOfARequirement() {
    Trial best =
        search(
            List.of(WIDE, WIDE),
            x -> new double[] {x[0] + x[1], Math.hypot(x[0], x[1])},
            8000,
            2,
            FREE,
            1);
    assertTrue(best.costs()[1] <= 1);
    assertEquals(-Math.sqrt(2), best.costs()[0], 1e-3);
  }

  @Test
  void wholeNumbersStayWhole() {
    Trial best =
        search(List.of(new Interval(-9, 9, 1), WIDE), GlobalSearchTest::bowl, 2000, 2, FREE);
    assertArrayEquals(new double[] {1, 1.25}, best.point(), 1e-3);
  }

  @Test
  void smallLatticeIsTriedPointByPoint() {
    Trial best =
        search(
            List.of(new Interval(0, 9, 1), new Interval(0, 2, 0.1)),
            x -> bowl(new double[] {x[0], x[1] + 0.05}),
            2000,
            2,
            FREE);
    assertArrayEquals(new double[] {1, 1.2}, best.point());
    assertEquals(10 * 21, trials.get());
  }

  @Test
  void optimumAtTheEdgeOfAnInvalidRegionIsFound() {
    Trial best =
        search(List.of(WIDE, WIDE), x -> x[0] > -3 ? new double[0] : bowl(x), 8000, 2, FREE);
    assertArrayEquals(new double[] {-3, 1.25}, best.point(), 0.02);
  }

  @Test
  void smallBudgetStillSolvesASmoothProblemOfManyVariables() {
    Trial best = search(Collections.nCopies(12, WIDE), GlobalSearchTest::bowl, 600, 2, FREE);
    assertEquals(0, best.costs()[0], 0.01);
  }

  @Test
  void flatLandscapeEndsQuietly() {
    assertEquals(3, search(List.of(WIDE, WIDE), x -> new double[] {3}, 4000, 2, FREE).costs()[0]);
  }

  @Test
  void paretoSetHoldsExactlyTheUnbeatenTrials() {
    Random random = new Random(3);
    List<Trial> all = new ArrayList<>();
    ParetoSet set = new ParetoSet();
    for (int i = 0; i < 500; i++) {
      int first = random.nextInt(30);
      all.add(new Trial(new double[] {i}, new double[] {first, 30 - first + random.nextInt(30)}));
      set.add(all.getLast());
    }
    for (Trial trial : all) {
      double[] costs = trial.costs();
      boolean beaten =
          all.stream()
              .anyMatch(
                  other ->
                      Arrays.equals(other.costs(), costs)
                          ? other.point()[0] < trial.point()[0]
                          : other.costs()[0] <= costs[0] && other.costs()[1] <= costs[1]);
      assertEquals(!beaten, set.all().contains(trial));
    }
  }
}
