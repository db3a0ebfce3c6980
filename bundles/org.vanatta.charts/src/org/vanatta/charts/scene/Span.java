package org.vanatta.charts.scene;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.vanatta.charts.Axis;

/** A finite stretch of an axis that is never empty. */
public record Span(double from, double to) {
  /** Data beyond this is cut off, so that no difference overflows. */
  private static final double LIMIT = 1e150;

  public Span {
    if (!(from < to && Double.isFinite(to - from))) {
      throw new IllegalArgumentException("no span from " + from + " to " + to);
    }
  }

  /** The span between two values, widened where they are equal but for rounding. */
  static Span around(double low, double high) {
    if (!(low <= high)) {
      return new Span(0, 1);
    }
    double from = Math.clamp(low, -LIMIT, LIMIT);
    double to = Math.clamp(high, -LIMIT, LIMIT);
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (size < 1 / LIMIT) {
      return new Span(-1, 1);
    }
    return to - from > 1e-9 * size
        ? new Span(from, to)
        : new Span(from - size / 10, to + size / 10);
  }

  /** The axis's own ends where it has them, and otherwise those of the data. */
  static Span of(Axis axis, DoubleStream data) {
    DoubleSummaryStatistics seen = data.filter(Double::isFinite).summaryStatistics();
    boolean floored = Double.isFinite(axis.min());
    boolean capped = Double.isFinite(axis.max());
    double low = floored ? axis.min() : seen.getMin();
    double high = capped ? axis.max() : seen.getMax();
    if (floored && !(high > low + 1e-9 * Math.abs(low))) {
      return around(low, low + Math.max(1, Math.abs(low) / 10));
    }
    return capped && !(low < high)
        ? around(high - Math.max(1, Math.abs(high) / 10), high)
        : around(low, high);
  }

  public double length() {
    return to - from;
  }

  double share(double value) {
    return (value - from) / length();
  }

  public double at(double share) {
    return from + share * length();
  }

  Span scaled(double factor) {
    return new Span(at(0.5 - factor / 2), at(0.5 + factor / 2));
  }
}
