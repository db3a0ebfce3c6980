package org.vanatta.charts.scene;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Numerals;

/** Round values along an axis. */
record Ticks(Axis axis, Span span, double step) {
  private static final double[] DEGREE_STEPS = {15, 30, 45, 90, 180};

  /** Ticks that divide the span into at most so many parts. */
  static Ticks of(Axis axis, Span span, double parts) {
    double least = span.length() / Math.max(1.5, parts);
    if (Axis.DEGREES.equals(axis.unit()) && least > 10) {
      for (double step : DEGREE_STEPS) {
        if (step >= least) {
          return new Ticks(axis, span, step);
        }
      }
    }
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / decade - 1e-9;
    double step = decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    return new Ticks(axis, span, axis.whole() ? Math.max(1, step) : step);
  }

  double[] values() {
    double first = Math.ceil(span.from() / step - 1e-6);
    int count = (int) (Math.floor(span.to() / step + 1e-6) - first) + 1;
    return IntStream.range(0, count).mapToDouble(i -> (first + i) * step).toArray();
  }

  String label(double value) {
    if (!axis.categories().isEmpty()) {
      return value < 0 || value >= axis.categories().size() ? "" : axis.format(value);
    }
    int decimals = (int) -Math.floor(Math.log10(step) + 1e-9);
    double size = Math.max(Math.abs(span.from()), Math.abs(span.to()));
    if (decimals > 5 || size >= 1e7) {
      return Numerals.significant(value, (int) Math.ceil(Math.log10(size / step)) + 2);
    }
    return Numerals.fixed(value, Math.max(0, decimals));
  }

  double widest(Sheet sheet) {
    return Arrays.stream(values()).map(v -> sheet.width(label(v), Face.SMALL)).max().orElse(0);
  }
}
