package org.vanatta.analysis.study.search;

import java.math.BigDecimal;

/**
 * The values that one variable of a search may take. They are decimal numbers of few digits, so the
 * best design can be written down, or saved, exactly as it was solved.
 *
 * @param step the distance between allowed values from the minimum, or 0 where any value will do
 */
public record Interval(double min, double max, double step) {
  /** A free variable is resolved to this many digits of its range. */
  static final int DIGITS = 5;

  /** The value at a share of the way from the minimum to the maximum. */
  double at(double share) {
    if (step > 0) {
      return stepped(min, Math.clamp((long) (share * count()), 0, count() - 1));
    }
    return rounded(min + share * (max - min), DIGITS);
  }

  /** A value to so many digits of the range, and within it. */
  double rounded(double value, int digits) {
    int decimals = digits - (int) Math.floor(Math.log10(max - min));
    double power = Math.pow(10, Math.abs(decimals));

    double rounded =
        decimals >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
    return Math.clamp(rounded + 0.0, min, max);
  }

  /** The share at which a value, or the nearest allowed one, lies. */
  double shareOf(double value) {
    double offset = Math.clamp(value, min, max) - min;
    return step > 0
        ? Math.min(Math.rint(offset / step) + 0.5, count() - 0.5) / count()
        : offset / (max - min);
  }

  /** How many values a stepped variable has. */
  long count() {
    return (long) Math.floor((max - min) / step + 1e-9) + 1;
  }

  /** The share of the range that one step takes. */
  double grain() {
    return step > 0 ? 1.0 / count() : 0;
  }

  /** A value moved by whole steps, in decimal arithmetic: 0.25 less 0.02 is 0.23. */
  double stepped(double value, long steps) {
    BigDecimal move = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps));
    return BigDecimal.valueOf(value).add(move).doubleValue();
  }

  boolean holds(double value) {
    return value >= min && value <= max;
  }
}
