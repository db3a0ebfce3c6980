package org.vanatta.charts;

/**
 * The place that the user can drag: a vertical line, on a polar chart an arrow that points inwards,
 * and on a disc a ring.
 *
 * @param y counts on a disc only
 * @param step how far an arrow key moves it
 */
public record Cursor(String name, double x, double y, double step) implements Layer {
  public static Cursor at(String name, double x, double step) {
    return new Cursor(name, x, 0, step);
  }
}
