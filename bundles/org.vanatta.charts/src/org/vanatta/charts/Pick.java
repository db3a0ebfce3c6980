package org.vanatta.charts;

/**
 * A place that the user chose in a chart, in the chart's own coordinates.
 *
 * @param layer the index of the layer that was hit, or -1
 * @param name that layer's name
 * @param index the point, bar, arrow, dot or cell in that layer, or -1
 */
public record Pick(double x, double y, int layer, String name, int index) {
  /** A place with no data on it. */
  public static Pick at(double x, double y) {
    return new Pick(x, y, -1, "", -1);
  }
}
