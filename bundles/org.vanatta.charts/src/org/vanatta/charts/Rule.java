package org.vanatta.charts;

/**
 * A line across the whole chart, such as a limit. On a polar chart a constant x is a ray that
 * points outwards, and a constant y is a ring.
 */
public record Rule(String name, Pen pen, boolean constantX, double value) implements Layer {
  public static Rule atX(String name, Pen pen, double x) {
    return new Rule(name, pen, true, x);
  }

  public static Rule atY(String name, Pen pen, double y) {
    return new Rule(name, pen, false, y);
  }
}
