package org.vanatta.charts.scene;

import java.util.function.IntFunction;

/** Paths of common figures. */
final class Outlines {
  private Outlines() {}

  static double[] line(Spot from, Spot to) {
    return new double[] {from.x(), from.y(), to.x(), to.y()};
  }

  /** The middle of the pixel at a place, where a hairline is sharp. */
  static double crisp(double place) {
    return Math.floor(place) + 0.5;
  }

  static double[] through(int count, IntFunction<Spot> point) {
    double[] path = new double[2 * count];
    for (int i = 0; i < count; i++) {
      Spot spot = point.apply(i);
      path[2 * i] = spot.x();
      path[2 * i + 1] = spot.y();
    }
    return path;
  }

  /** A closed regular polygon with a corner at the top. */
  static double[] polygon(Spot centre, double radius, int corners) {
    return through(
        corners + 1,
        i -> {
          double angle = 2 * Math.PI * i / corners;
          return new Spot(
              centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle));
        });
  }

  static double[] rounded(Box box, double radius) {
    int perCorner = 5;
    return through(
        4 * perCorner + 1,
        i -> {
          int corner = i / perCorner % 4;
          double angle = Math.PI / 2 * (corner + i % perCorner / (perCorner - 1.0));
          double x = corner == 0 || corner == 3 ? box.right() - radius : box.left() + radius;
          double y = corner < 2 ? box.bottom() - radius : box.top() + radius;
          return new Spot(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        });
  }
}
