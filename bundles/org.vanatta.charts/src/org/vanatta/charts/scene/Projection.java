package org.vanatta.charts.scene;

/** The way from a chart's coordinates to the page, and back. */
sealed interface Projection permits Straight, Round {
  /** How the plane under the chart lies on the page. */
  Straight plane();

  Spot toPage(double x, double y);

  Spot fromPage(Spot spot);

  boolean covers(Spot spot);

  /** The line on which x has this value. */
  double[] alongX(double x);

  /** The line on which y has this value. */
  double[] alongY(double y);

  /** The points that close a curve's path from its end to its start, around the area to tint. */
  double[] closing(double[] path);
}
