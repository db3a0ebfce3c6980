package org.vanatta.charts;

import java.util.Map;

/**
 * A line through points, or the points alone. A point that is not finite is a gap.
 *
 * @param notes by index, what the read-out adds for a point; for a gap, its reason
 */
public record Curve(String name, Pen pen, Samples x, Samples y, Map<Integer, String> notes)
    implements Layer {
  public Curve {
    y.requireSize(x.size());
    notes = Map.copyOf(notes);
  }

  public static Curve of(String name, Pen pen, Samples x, Samples y) {
    return new Curve(name, pen, x, y, Map.of());
  }

  public static Curve of(String name, Pen pen, double[] x, double[] y) {
    return of(name, pen, Samples.of(x), Samples.of(y));
  }

  public static Curve circle(String name, Pen pen, double x, double y, double radius) {
    Samples turn = Samples.between(0, 2 * Math.PI, 121);
    return of(
        name,
        pen,
        turn.map(angle -> x + radius * Math.cos(angle)),
        turn.map(angle -> y + radius * Math.sin(angle)));
  }

  public Curve noting(Map<Integer, String> byIndex) {
    return new Curve(name, pen, x, y, byIndex);
  }
}
