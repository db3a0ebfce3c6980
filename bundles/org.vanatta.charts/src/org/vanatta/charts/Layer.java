package org.vanatta.charts;

/** Something drawn in a chart's own coordinates. Later layers lie on top of earlier ones. */
public sealed interface Layer permits Curve, Band, Bars, Cells, Arrows, Dots, Mark, Rule, Cursor {
  /** The entry in the legend: none if empty, and one for all layers that share a name. */
  String name();
}
