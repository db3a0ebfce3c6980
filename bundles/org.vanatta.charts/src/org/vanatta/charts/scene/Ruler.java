package org.vanatta.charts.scene;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vanatta.charts.Samples;

/** Finds where a value lies among the middles of a heat map's columns or rows. */
final class Ruler {
  private final double[] rising;
  private final boolean reversed;

  Ruler(Samples middles) {
    int last = middles.size() - 1;
    boolean falling = last > 0 && middles.get(last) < middles.get(0);
    reversed = falling;
    rising =
        IntStream.rangeClosed(0, last)
            .mapToDouble(i -> middles.get(falling ? last - i : i))
            .toArray();
  }

  /** The outer edges of the first and the last cell. */
  DoubleStream edges() {
    return rising.length == 0 ? DoubleStream.empty() : DoubleStream.of(lowEdge(), highEdge());
  }

  private double lowEdge() {
    return rising[0] - (rising.length == 1 ? 0.5 : (rising[1] - rising[0]) / 2);
  }

  private double highEdge() {
    int last = rising.length - 1;
    return rising[last] + (last == 0 ? 0.5 : (rising[last] - rising[last - 1]) / 2);
  }

  /** The index with a fraction, or NaN outside the cells. */
  double place(double value) {
    if (rising.length == 0 || !(value >= lowEdge() && value <= highEdge())) {
      return Double.NaN;
    }
    int last = rising.length - 1;
    int found = Arrays.binarySearch(rising, value);
    int below = -found - 2;
    double place;
    if (found >= 0) {
      place = found;
    } else if (below < 0 || below == last) {
      place = Math.max(0, below);
    } else {
      place = below + (value - rising[below]) / (rising[below + 1] - rising[below]);
    }
    return reversed ? last - place : place;
  }
}
