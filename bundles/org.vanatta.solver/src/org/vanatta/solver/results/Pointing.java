package org.vanatta.solver.results;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.moments.Reception;
import org.vanatta.solver.moments.Unknowns;

/** Finds the maximum of a pattern that is nearest to a direction, within that direction's cut. */
final class Pointing {
  /** A pattern that changes by less than this share is flat. */
  private static final double FLAT = 1e-11;

  /** A cross section below this is rounding. */
  private static final double NOTHING = 1e-24;

  private static final double TOLERANCE_DEGREES = 1e-4;
  private static final int MOST_STEPS = 4000;

  private final Reception reception;
  private final boolean ground;
  private final double step;

  /** For directions in the cut of {@code wave}. One thread owns an instance. */
  Pointing(Unknowns unknowns, Wave wave) {
    reception = new Reception(unknowns);
    ground = unknowns.geometry().ground();
    step = Math.min(2, Math.toDegrees(0.4 / Extent.inCutOf(unknowns.geometry(), wave).bandwidth()));
  }

  /** Degrees of θ; 0 if the pattern has no maximum. It walks outward to both sides in step. */
  double offset(ComplexMatrix currents, Wave from) {
    DoubleUnaryOperator pattern =
        offset -> {
          Wave receiver = from.atTheta(visible(from.theta() + offset));
          return CrossSection.ofParts(reception.field(receiver, currents)).total();
        };
    double here = pattern.applyAsDouble(0);
    double[] last = {here, here};
    double[] current = {pattern.applyAsDouble(-step), pattern.applyAsDouble(step)};
    if (isPeak(current[0], here, current[1])) {
      return refine(pattern, 0, from);
    }
    for (int n = 1; n * step <= 180 && n < MOST_STEPS; n++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int side = 0; side < 2; side++) {
        int sign = 2 * side - 1;
        double next = pattern.applyAsDouble(sign * (n + 1) * step);
        if (isPeak(last[side], current[side], next)) {
          double offset = refine(pattern, sign * n * step, from);
          nearest = isNearer(offset, nearest, from) ? offset : nearest;
        }
        last[side] = current[side];
        current[side] = next;
      }
      if (Double.isFinite(nearest)) {
        return nearest;
      }
    }
    return 0;
  }

  /** Of two maxima that are equally near, as at the edge of a flat array, the front one counts. */
  private static boolean isNearer(double offset, double other, Wave from) {
    double margin = Math.abs(other) - Math.abs(offset);
    return Math.abs(margin) > 10 * TOLERANCE_DEGREES
        ? margin > 0
        : from.atTheta(from.theta() + offset).direction().z()
            > from.atTheta(from.theta() + other).direction().z();
  }

  private static boolean isPeak(double before, double value, double after) {
    return value > NOTHING
        && value >= Math.max(before, after)
        && value * (1 - FLAT) > Math.min(before, after);
  }

  private double refine(DoubleUnaryOperator pattern, double near, Wave from) {
    double offset =
        new BrentOptimizer(1e-10, TOLERANCE_DEGREES)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(pattern::applyAsDouble),
                GoalType.MAXIMIZE,
                new SearchInterval(near - step, near + step, near))
            .getPoint();
    double found = visible(from.theta() + offset) - visible(from.theta());
    return Math.abs(found) < TOLERANCE_DEGREES ? 0 : found;
  }

  /** Over ground the pattern is continued by its mirror image, so the horizon can be a maximum. */
  private double visible(double theta) {
    return ground ? Math.toDegrees(Math.asin(Math.sin(Math.toRadians(theta)))) : theta;
  }
}
