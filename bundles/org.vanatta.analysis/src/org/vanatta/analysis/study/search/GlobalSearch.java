package org.vanatta.analysis.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.vanatta.analysis.study.OrderedWork;

/**
 * Surveys the box, starts many short runs in its best valleys, and lets fewer and fewer of them run
 * on for longer and longer. Every run has its own seed and budget before it starts, so the trials
 * are the same on any number of threads. The caller sees them through the landscape.
 */
final class GlobalSearch {
  /**
   * A round of runs.
   *
   * @param share of the budget
   * @param generations the length of a run, for each variable
   * @param radius where a run looks first, as a share of the box
   * @param penalty mild at first, so that runs can cross forbidden ground
   */
  private record Round(double share, int generations, double radius, double penalty) {}

  private static final List<Round> ROUNDS =
      List.of(
          new Round(0.5, 6, 0.04, 2), new Round(0.3, 20, 0.02, 4), new Round(0.15, 60, 0.005, 16));

  /** Starts lie at least so many radii apart. */
  private static final double SEPARATION = 2.5;

  private static final double LAST_PENALTY = 1000;
  private static final int LARGEST_SURVEY = 50_000;

  private final Landscape landscape;
  private final OrderedWork work;
  private final RandomGenerator random;

  GlobalSearch(Landscape landscape, OrderedWork work, long seed) {
    this.landscape = landscape;
    this.work = work;
    random = new MersenneTwister(seed);
  }

  /** Searches with about so many trials, of which the first is at the start. */
  void run(Aim aim, double[] start, int budget) {
    List<Trial> survey = survey(start, budget);
    if (survey.size() < landscape.size()) {
      improve(Merit.of(aim, survey), survey, budget - survey.size());
    }
  }

  /** Trials spread evenly over the box, or all its points where the budget reaches. */
  List<Trial> survey(double[] start, int budget) {
    if (landscape.size() <= budget) {
      return work.list((int) landscape.size(), index -> landscape.atShares(latticePoint(index)));
    }
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(landscape.dimension());
    double[] shift = new double[landscape.dimension()];
    Arrays.setAll(shift, i -> random.nextDouble());
    List<double[]> points = new ArrayList<>(List.of(landscape.allowedNear(start)));
    while (points.size() < Math.min(budget / 6, LARGEST_SURVEY)) {
      double[] shares = sobol.nextVector();
      Arrays.setAll(shares, i -> (shares[i] + shift[i]) % 1);
      points.add(landscape.pointAt(shares));
    }
    return work.list(points.size(), index -> landscape.at(points.get((int) index)));
  }

  private double[] latticePoint(long index) {
    double[] shares = new double[landscape.dimension()];
    long rest = index;
    for (int i = 0; i < shares.length; i++) {
      long count = landscape.intervals().get(i).count();
      shares[i] = (rest % count + 0.5) / count;
      rest /= count;
    }
    return shares;
  }

  /** Goes down from the best of some known trials. */
  void improve(Merit scaled, List<Trial> known, int budget) {
    List<Trial> field = known;
    for (Round round : ROUNDS) {
      field =
          play(round, scaled.withPenalty(round.penalty()), field, (int) (budget * round.share()));
    }
    finish(scaled.withPenalty(LAST_PENALTY), field, Math.max(1, budget / 60));
  }

  private List<Trial> play(Round round, Merit merit, List<Trial> field, int allowed) {
    int dimension = landscape.dimension();
    int affordable = allowed / (round.generations() * Descent.population(dimension) * dimension);
    // A budget too small for CMA-ES to learn the landscape goes to BOBYQA.
    boolean evolving = affordable > 1;
    int runs = evolving ? affordable : Math.max(1, allowed / (2 * round.generations() * dimension));
    // In few dimensions many runs would crowd the box, so each keeps to its own share of it.
    double radius = Math.min(round.radius(), 0.5 * Math.pow(runs, -1.0 / dimension) / SEPARATION);
    List<Trial> starts = apart(field, merit, runs, SEPARATION * radius);
    long[] seeds = new long[starts.size()];
    Arrays.setAll(seeds, i -> random.nextLong());
    return work.list(
        starts.size(),
        index -> {
          Trial start = starts.get((int) index);
          Descent descent =
              new Descent(landscape, merit, start, radius, Math.max(1, allowed / runs));
          return evolving ? descent.byEvolution(seeds[(int) index]) : descent.byQuadratics();
        });
  }

  /** Settles the last digits, on the allowed side of every requirement. */
  private void finish(Merit merit, List<Trial> field, int allowed) {
    for (Trial winner : apart(field, merit, 1, 0)) {
      Trial best =
          new Descent(landscape, merit, winner, 0.001, allowed).byEvolution(random.nextLong());
      best = new Descent(landscape, merit, best, 0.001, allowed).byQuadratics();
      new CoordinateSearch(landscape, merit.aim(), allowed).from(best);
    }
  }

  /** The best trials that lie in different places, so that no two runs do the same work. */
  private List<Trial> apart(List<Trial> field, Merit merit, int count, double distance) {
    List<Trial> chosen = new ArrayList<>();
    List<double[]> taken = new ArrayList<>();
    List<Trial> ranked =
        field.stream()
            .filter(Trial::isValid)
            .sorted(Comparator.comparingDouble(merit::of))
            .toList();
    for (int next = 0; next < ranked.size() && chosen.size() < count; next++) {
      Trial trial = ranked.get(next);
      double[] shares = landscape.sharesOf(trial.point());
      if (taken.stream().allMatch(other -> MathArrays.distance(shares, other) > distance)) {
        chosen.add(trial);
        taken.add(shares);
      }
    }
    return chosen;
  }
}
