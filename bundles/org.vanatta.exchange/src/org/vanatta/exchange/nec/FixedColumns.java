package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The punched card: after the mnemonic, a whole number in 3 columns, the others in 5 each, then
 * real numbers in 10 each. Here a field may be blank, and neighbours may touch.
 */
final class FixedColumns {
  private static final int WIDTH = 78;
  private static final Pattern WHOLE = Pattern.compile(" *([+-]?\\d+)?");

  private FixedColumns() {}

  /** The fields after the mnemonic, a blank one as empty text, if the card keeps to the columns. */
  static Optional<List<String>> fields(String text, int integers) {
    if (text.length() > WIDTH) {
      return Optional.empty();
    }
    List<String> fields = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      boolean whole = fields.size() < integers;
      int end = start + (start == 0 ? 3 : whole ? 5 : 10);
      String column = text.substring(start, Math.min(end, text.length()));
      boolean fits =
          whole
              ? end <= text.length() && WHOLE.matcher(column).matches()
              : column.isBlank() || FormulaParser.isNumber(column.strip());
      if (!fits || column.indexOf('\t') >= 0 || cutsNumber(text, end, whole)) {
        return Optional.empty();
      }
      fields.add(column.strip());
      start = end;
    }
    return Optional.of(fields);
  }

  /** Whether one number runs on over the edge of a column, as opposed to two that touch. */
  private static boolean cutsNumber(String text, int edge, boolean whole) {
    if (edge >= text.length() || text.charAt(edge) == ' ' || text.charAt(edge - 1) == ' ') {
      return false;
    }
    int end = text.indexOf(' ', edge);
    String word = text.substring(text.lastIndexOf(' ', edge) + 1, end < 0 ? text.length() : end);
    return whole ? WHOLE.matcher(word).matches() : FormulaParser.isNumber(word);
  }
}
