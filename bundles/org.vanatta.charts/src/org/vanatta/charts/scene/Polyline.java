package org.vanatta.charts.scene;

import java.util.Arrays;

/** Leaves out the points of a path that the eye would not miss. Drawing takes time for each. */
public final class Polyline {
  private Polyline() {}

  /**
   * The path without the points that lie within a tolerance of a straight stretch. A stretch grows
   * while one slope from its start passes all its points, and while they lead away from the start.
   */
  public static double[] simplified(double[] path, double tolerance) {
    double[] kept = new double[path.length];
    int size = 0;
    for (int start = 0; start < path.length; start = endOfStretch(path, start, tolerance)) {
      kept[size++] = path[start];
      kept[size++] = path[start + 1];
    }
    return Arrays.copyOf(kept, size);
  }

  private static int endOfStretch(double[] path, int start, double tolerance) {
    int end = start + 2;
    if (end + 2 >= path.length) {
      return end;
    }
    double dx = path[end] - path[start];
    double dy = path[end + 1] - path[start + 1];
    double length = Math.sqrt(dx * dx + dy * dy);
    double reach = length;
    double high = tolerance / length;
    double low = -high;
    for (; end + 2 < path.length; end += 2) {
      double x = path[end + 2] - path[start];
      double y = path[end + 3] - path[start + 1];
      double along = (x * dx + y * dy) / length;
      double aside = (y * dx - x * dy) / length;
      if (!(along > reach && aside >= low * along && aside <= high * along)) {
        break;
      }
      reach = along;
      low = Math.max(low, (aside - tolerance) / along);
      high = Math.min(high, (aside + tolerance) / along);
    }
    return end;
  }
}
