package org.vanatta.analysis.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * What a search explores. It is all that the optimisers know of a design.
 *
 * @param probe tries a point; it is called from several threads
 */
record Landscape(List<Interval> intervals, Function<double[], Trial> probe) {
  int dimension() {
    return intervals.size();
  }

  Trial at(double[] point) {
    return probe.apply(point);
  }

  /** Tries a point of the unit cube, which stands for the box of the intervals. */
  Trial atShares(double[] shares) {
    return at(pointAt(shares));
  }

  double[] pointAt(double[] shares) {
    double[] point = new double[dimension()];
    Arrays.setAll(point, i -> intervals.get(i).at(shares[i]));
    return point;
  }

  /** A point of the box with its stepped variables on their steps. */
  double[] allowedNear(double[] point) {
    double[] snapped = pointAt(sharesOf(point));
    Arrays.setAll(snapped, i -> intervals.get(i).step() > 0 ? snapped[i] : point[i]);
    return snapped;
  }

  double[] sharesOf(double[] point) {
    double[] shares = new double[dimension()];
    Arrays.setAll(shares, i -> intervals.get(i).shareOf(point[i]));
    return shares;
  }

  /** How many points there are: infinitely many unless every variable is stepped. */
  double size() {
    return intervals.stream()
        .mapToDouble(each -> each.step() > 0 ? each.count() : Double.POSITIVE_INFINITY)
        .reduce(1, (a, b) -> a * b);
  }
}
