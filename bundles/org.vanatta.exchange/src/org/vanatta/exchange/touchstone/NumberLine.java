package org.vanatta.exchange.touchstone;

import java.util.regex.Pattern;
import org.vanatta.model.expression.Spelling;

/** Reads the numbers on a line. */
final class NumberLine {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
  private static final Pattern SPACES = Pattern.compile("[\\s;]+");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s;,]+");
  private static final Pattern SEPARATING = Pattern.compile("\\.|,(?!\\d)|(?<!\\d),|,[^\\s;,]*+,");

  private NumberLine() {}

  /**
   * The numbers, of which one may be −∞: the level in decibels of an exact zero. Where spaces part
   * the numbers and none has a point, a comma between digits is a decimal comma.
   */
  static double[] of(String text) {
    if (text.isBlank()) {
      return new double[0];
    }
    boolean decimalComma =
        text.indexOf(',') >= 0 && SPACES.matcher(text).find() && !SEPARATING.matcher(text).find();
    return SEPARATORS
        .splitAsStream(decimalComma ? text.replace(',', '.') : text)
        .filter(word -> !word.isEmpty())
        .mapToDouble(
            word ->
                word.equalsIgnoreCase("-inf") || word.equalsIgnoreCase("-infinity")
                    ? Double.NEGATIVE_INFINITY
                    : number(word))
        .toArray();
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  static double number(String word) {
    if (!isNumber(word)) {
      throw new TouchstoneException(
          Spelling.quoted(word) + " is not a number; start a comment with an exclamation mark");
    }
    double value = Double.parseDouble(word.replace('d', 'e').replace('D', 'e'));
    if (Math.abs(value) > 1e100) {
      throw new TouchstoneException(Spelling.quoted(word) + " is too large");
    }
    return value;
  }
}
