package org.vanatta.charts.scene;

/** A point on the page or in a chart's coordinates. */
public record Spot(double x, double y) {
  double distance(Spot other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  boolean finite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
