package org.vanatta.exchange.output;

/** Numbers as other programs read them: every digit, a decimal point, and no NaN or Infinity. */
public final class PlainNumber {
  /** The level that stands for an exact null. */
  public static final double FLOOR_DB = -300;

  private PlainNumber() {}

  /** The shortest text that reads back as this finite number; a whole one has no point. */
  public static String of(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** A level in decibels, no lower than {@link #FLOOR_DB}. */
  public static double floored(double decibels) {
    return Math.max(FLOOR_DB, decibels);
  }
}
