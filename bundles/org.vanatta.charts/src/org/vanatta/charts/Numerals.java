package org.vanatta.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as charts print them: with a decimal point, a true minus sign and no noise. */
public final class Numerals {
  private static final int DIGITS = 4;

  private Numerals() {}

  /** Four significant digits, or a dash where there is no number. */
  public static String of(double value) {
    return significant(value, DIGITS);
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || size >= 1e-4 && size < 1e7) {
      return rounded.toPlainString().replace('-', '−');
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return (rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent)
        .replace('-', '−');
  }

  /** A fixed number of decimals, or a dash where there is no number. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }

  public static String withUnit(double value, String unit) {
    if (unit.isEmpty() || !Double.isFinite(value)) {
      return of(value);
    }
    return of(value) + (Axis.DEGREES.equals(unit) ? "" : " ") + unit;
  }
}
