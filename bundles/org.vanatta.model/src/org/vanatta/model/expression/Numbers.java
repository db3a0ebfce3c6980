package org.vanatta.model.expression;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, with a decimal point in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Six significant digits without trailing zeros. */
  public static String brief(double value) {
    return significant(value, 6);
  }

  /** At most this many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || size >= 1e-6 && size < 1e15
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** The shortest text that reads back as the same number. */
  public static String exact(double value) {
    return significant(value, 17);
  }

  /** A frequency in the unit that suits it: "3.21 GHz". */
  public static String hertz(double value) {
    return prefixed(value, "Hz", "", "k", "M", "G", "T");
  }

  /** A length in the unit that suits it, to four digits: "21.48 mm". */
  public static String metres(double value) {
    double size = Math.abs(value);
    if (size >= 1000) {
      return significant(value / 1000, 4) + " km";
    }
    return size >= 1 ? significant(value, 4) + " m" : significant(value * 1000, 4) + " mm";
  }

  private static String prefixed(double value, String unit, String... prefixes) {
    int step = 0;
    double scaled = value;
    while (Math.abs(scaled) >= 1000 && step < prefixes.length - 1) {
      scaled /= 1000;
      step++;
    }
    return significant(scaled, 9) + " " + prefixes[step] + unit;
  }
}
