package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanatta.charts.Samples;

/** Turns points into paths: broken at gaps, and thinned to what the page can show. */
final class Trace {
  private final List<double[]> paths = new ArrayList<>();
  private double[] path = new double[256];
  private int size;
  private int columnStart;

  private Trace() {}

  static List<double[]> of(Projection projection, Samples x, Samples y) {
    Trace trace = new Trace();
    for (int i = 0; i < x.size(); i++) {
      if (Double.isFinite(x.get(i)) && Double.isFinite(y.get(i))) {
        trace.add(projection.toPage(x.get(i), y.get(i)));
      } else {
        trace.lift();
      }
    }
    trace.lift();
    return trace.paths;
  }

  /**
   * Of a run of points in one column of half a point, the first, the extremes and the last stay.
   */
  private void add(Spot spot) {
    if (size == 0 || Math.abs(spot.x() - path[columnStart]) > 0.5) {
      columnStart = size;
    } else if (size - columnStart == 8) {
      int at = columnStart;
      double low = Math.min(path[at + 3], Math.min(path[at + 5], path[at + 7]));
      double high = Math.max(path[at + 3], Math.max(path[at + 5], path[at + 7]));
      boolean rising = spot.y() > path[at + 1];
      path[at + 3] = rising ? low : high;
      path[at + 5] = rising ? high : low;
      size -= 2;
    }
    if (size == path.length) {
      path = Arrays.copyOf(path, 2 * size);
    }
    path[size++] = spot.x();
    path[size++] = spot.y();
  }

  private void lift() {
    if (size > 0) {
      paths.add(Arrays.copyOf(path, size));
    }
    size = 0;
  }
}
