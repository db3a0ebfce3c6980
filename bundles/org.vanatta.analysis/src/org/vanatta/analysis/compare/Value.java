package org.vanatta.analysis.compare;

import java.util.OptionalDouble;

/**
 * What one design has at one place.
 *
 * @param text for people, with its unit
 * @param number where it is one number: in wavelengths, degrees, ohms, hertz or decibels
 * @param unit that of the number, or empty text
 * @param present false where the design has no such thing
 */
public record Value(String text, OptionalDouble number, String unit, boolean present) {
  /** The value of a design that has no such thing. */
  static final Value NONE = new Value("none", OptionalDouble.empty(), "", false);

  /** A value that is no number. */
  public static Value of(String text) {
    return new Value(text, OptionalDouble.empty(), "", true);
  }

  /** The text in one line of at most so many characters. */
  public String brief(int limit) {
    String line = text.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
    return line.codePointCount(0, line.length()) <= limit
        ? line
        : line.substring(0, line.offsetByCodePoints(0, limit - 1)) + "…";
  }
}
