package org.vanatta.charts.scene;

/** The part of a chart's plane that is in view. */
public record Window(Span x, Span y) {
  /** The smallest window around this one whose units are equally long in the box. */
  Window squaredIn(Box box) {
    double ratio = x.length() / box.width() / (y.length() / box.height());
    return ratio > 1 ? new Window(x, y.scaled(ratio)) : new Window(x.scaled(1 / ratio), y);
  }
}
