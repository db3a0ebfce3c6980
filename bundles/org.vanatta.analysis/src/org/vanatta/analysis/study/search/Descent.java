package org.vanatta.analysis.study.search;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.MersenneTwister;

/** One run of a Commons Math optimiser from a start, in the unit cube of a landscape. */
final class Descent {
  /** Finer than the digits to which an interval resolves its values. */
  private static final double RESOLUTION = 1e-6;

  private final Landscape landscape;
  private final Merit merit;
  private final double[] start;
  private final double radius;
  private final int budget;
  private Trial best;
  private double worstMerit;

  /** The radius is the share of the box within which the run looks first. */
  Descent(Landscape landscape, Merit merit, Trial start, double radius, int budget) {
    this.landscape = landscape;
    this.merit = merit;
    this.start = landscape.sharesOf(start.point());
    this.radius = radius;
    this.budget = budget;
    best = start;
    worstMerit = start.isValid() ? merit.of(start) : 0;
  }

  /** The population that Hansen recommends for CMA-ES. */
  static int population(int dimension) {
    return 4 + (int) (3 * Math.log(dimension));
  }

  /** CMA-ES, which follows the creases that a least value over angles or a requirement makes. */
  Trial byEvolution(long seed) {
    if (start.length == 1) {
      return alongTheLine();
    }
    double[] sigma = new double[start.length];
    Arrays.setAll(sigma, i -> Math.max(radius, landscape.intervals().get(i).grain() / 2));
    CMAESOptimizer optimizer =
        new CMAESOptimizer(
            budget, Double.NEGATIVE_INFINITY, true, 0, 0, new MersenneTwister(seed), false, null);
    return bestAfter(
        () ->
            optimizer.optimize(
                new MaxEval(budget),
                new ObjectiveFunction(this::mirrored),
                GoalType.MINIMIZE,
                new InitialGuess(start),
                SimpleBounds.unbounded(start.length),
                new CMAESOptimizer.Sigma(sigma),
                new CMAESOptimizer.PopulationSize(population(start.length))));
  }

  /** BOBYQA, which needs far fewer trials where the landscape is smooth. */
  Trial byQuadratics() {
    if (start.length == 1) {
      return alongTheLine();
    }
    double[] ones = new double[start.length];
    Arrays.fill(ones, 1);
    BOBYQAOptimizer optimizer = new BOBYQAOptimizer(2 * start.length + 1, radius, RESOLUTION);
    return bestAfter(
        () ->
            optimizer.optimize(
                new MaxEval(budget),
                new ObjectiveFunction(this::meritAt),
                GoalType.MINIMIZE,
                new InitialGuess(start),
                new SimpleBounds(new double[start.length], ones)));
  }

  /** Brent's method, since the other two need a plane. */
  private Trial alongTheLine() {
    double middle = start[0];
    return bestAfter(
        () ->
            new BrentOptimizer(RESOLUTION, RESOLUTION)
                .optimize(
                    new MaxEval(budget),
                    new UnivariateObjectiveFunction(x -> mirrored(new double[] {x})),
                    GoalType.MINIMIZE,
                    new SearchInterval(middle - radius, middle + radius, middle)));
  }

  private Trial bestAfter(Runnable optimizer) {
    try {
      optimizer.run();
      return best;
    } catch (MathIllegalStateException spentOrStalled) {
      return best;
    }
  }

  /** Mirrors at the walls; the library's own bounds flatten the landscape beyond them. */
  private double mirrored(double[] anywhere) {
    double[] shares = new double[anywhere.length];
    Arrays.setAll(shares, i -> Math.abs(anywhere[i] - 2 * Math.rint(anywhere[i] / 2)));
    return meritAt(shares);
  }

  /** An invalid point is a little worse than any met so far, which keeps the numbers finite. */
  private double meritAt(double[] shares) {
    if (Arrays.stream(shares).anyMatch(Double::isNaN)) {
      throw new MathIllegalStateException();
    }
    Trial trial = landscape.atShares(shares);
    if (!trial.isValid()) {
      return worstMerit + 1;
    }
    double value = merit.of(trial);
    worstMerit = Math.max(worstMerit, value);
    if (value < merit.of(best)) {
      best = trial;
    }
    return value;
  }
}
