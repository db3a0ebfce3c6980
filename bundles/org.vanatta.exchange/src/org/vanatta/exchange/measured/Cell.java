package org.vanatta.exchange.measured;

import java.text.Normalizer;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises a number in a cell, with either decimal mark, grouped digits and a unit after it. */
final class Cell {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)([+-]?[.,]?\\d(?:[\\d.,]|['’ ](?=\\d{3}))*+)(e[+-]?\\d+)?\\s*+"
              + "(°|deg|rad|[kmg]?hz|dbsm|db|m²|[µumc]?m|λ|ohms?|Ω)?");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|-+|–|—|\\?|#?n/?\\.?[av]\\.?|#(div/0|value|wert|num|zahl|ref|bezug|name|null)[!?]|#{3,}|nan|null|none|[+-]?(inf(inity)?|∞)");
  private static final Pattern GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ ]\\d{3})+");
  private static final Pattern FULL_WIDTH = Pattern.compile("[！-～]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\s]+");
  private static final Pattern DASH = Pattern.compile("^–(?=\\d)");
  private static final Pattern AS_TEXT = Pattern.compile("^(?:'|=\")([-+\\d.,eE]+)\"?$");
  private static final Pattern BOOKKEEPING = Pattern.compile("\\([\\d.,]+\\)|[\\d.,]+-");
  private static final int LONGEST = 60;

  private Cell() {}

  /** Without the typography that word processors and spreadsheets add. */
  static String cleaned(String text) {
    if (isPlain(text)) {
      return text;
    }
    String narrow =
        FULL_WIDTH
            .matcher(text)
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    String plain = SPACES.matcher(narrow).replaceAll(" ").replace('−', '-').strip();
    return AS_TEXT.matcher(DASH.matcher(plain).replaceFirst("-")).replaceFirst("$1");
  }

  private static boolean isPlain(String text) {
    return text.chars().allMatch(c -> c >= '+' && c <= '9');
  }

  /** Whether it is a negative number as accountants write it: (12) or 12-. */
  static boolean isBookkeeping(String text) {
    return BOOKKEEPING.matcher(text).matches();
  }

  static boolean isNumber(String text) {
    return text.length() <= LONGEST && NUMBER.matcher(text).matches();
  }

  /** Whether it is empty, or says that there is no value. */
  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** The unit after the number, or empty text. */
  static String unitOf(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches() && number.group(3) instanceof String unit ? unit : "";
  }

  /** The decimal mark that a number proves, or 0. One such as 1,234 proves none. */
  static char provenMark(String text) {
    Matcher number = NUMBER.matcher(text);
    String digits = number.matches() ? String.valueOf(number.group(1)) : "";
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    if (last < 0) {
      return 0;
    }
    char mark = digits.charAt(last);
    char other = mark == '.' ? ',' : '.';
    if (digits.indexOf(mark) < last) {
      return other;
    }
    boolean mayGroup = GROUPS.matcher(digits).matches() && number.group(2) == null;
    return mayGroup && digits.indexOf(other) < 0 ? 0 : mark;
  }

  /** The value, if it is a finite number with this decimal mark. */
  static OptionalDouble value(String text, char mark) {
    Matcher number = NUMBER.matcher(text);
    if (text.length() > LONGEST || !number.matches()) {
      return OptionalDouble.empty();
    }
    String[] parts = String.valueOf(number.group(1)).split(mark == '.' ? "\\." : ",", -1);
    String whole =
        GROUPS.matcher(parts[0]).matches() ? parts[0].replaceAll("[.,'’ ]", "") : parts[0];
    String fraction = parts.length > 1 ? parts[1] : "";
    if (parts.length > 2 || !whole.matches("[+-]?\\d*") || !fraction.matches("\\d*")) {
      return OptionalDouble.empty();
    }
    double value =
        Double.parseDouble(whole + "." + fraction + Objects.toString(number.group(2), ""));
    return Math.abs(value) < 1e100 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
