package org.vanatta.charts;

/**
 * Bars that start at zero.
 *
 * @param positions the middle of each bar
 * @param width of a bar, in the units of the positions
 * @param horizontal whether the positions are on the y axis
 */
public record Bars(
    String name, Ink ink, Samples positions, Samples values, double width, boolean horizontal)
    implements Layer {
  public Bars {
    values.requireSize(positions.size());
  }

  /** Bins of equal width that together reach from {@code from} to {@code to}. */
  public static Bars histogram(String name, Ink ink, double from, double to, double[] counts) {
    double width = (to - from) / counts.length;
    Samples middles = Samples.of(counts.length, i -> from + (i + 0.5) * width);
    return new Bars(name, ink, middles, Samples.of(counts), width, false);
  }

  /** One horizontal bar, with its value beside it, for each name on a y axis of categories. */
  public static Bars rows(String name, Ink ink, double... values) {
    return new Bars(name, ink, Samples.of(values.length, i -> i), Samples.of(values), 0.62, true);
  }
}
