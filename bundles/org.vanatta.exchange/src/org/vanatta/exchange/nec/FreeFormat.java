package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits a card at spaces, tabs and commas, but keeps a formula or a number with its unit whole.
 */
final class FreeFormat {
  private static final String OPERATORS = "+-*/^";

  /** Where Fortran's output fills its columns, only the sign parts two numbers. */
  private static final Pattern FUSED = Pattern.compile("(?<=[\\d.][eE][+-]\\d\\d)(?=-[\\d.]+[eE])");

  private FreeFormat() {}

  /** The fields after the mnemonic. One that is left out between two commas is empty text. */
  static List<String> fields(String text, int integers, Symbols symbols) {
    List<String> fields = new ArrayList<>();
    for (String word : words(text)) {
      if (!fields.isEmpty()
          && continues(fields.getLast(), word, fields.size() > integers, symbols)) {
        fields.add(fields.removeLast() + " " + word);
      } else if (word.lastIndexOf('-') > 4) {
        fields.addAll(List.of(FUSED.split(word)));
      } else {
        fields.add(word);
      }
    }
    while (!fields.isEmpty() && fields.getLast().isEmpty()) {
      fields.removeLast();
    }
    return fields;
  }

  /**
   * The fields of a card of plain decimal numbers with one space between them, and otherwise none.
   * Programs write such cards by the thousand, and they can be read in one way only.
   */
  static List<String> plainFields(String text, int integers) {
    if (!text.startsWith(" ")) {
      return List.of();
    }
    String[] words = text.substring(1).split(" ");
    for (int i = 0; i < words.length; i++) {
      if (!isPlain(words[i], i < integers)) {
        return List.of();
      }
    }
    return List.of(words);
  }

  /**
   * Whether it is digits, perhaps after a minus sign and, unless it must be whole, with a point.
   */
  static boolean isPlain(String word, boolean whole) {
    int digits = 0;
    int point = whole ? -1 : word.indexOf('.');
    for (int at = word.startsWith("-") ? 1 : 0; at < word.length(); at++) {
      if (word.charAt(at) >= '0' && word.charAt(at) <= '9') {
        digits++;
      } else if (at != point) {
        return false;
      }
    }
    return digits > 0;
  }

  private static boolean continues(String field, String word, boolean real, Symbols symbols) {
    if (field.isEmpty() || word.isEmpty()) {
      return false;
    }
    boolean sign = word.length() > 1 && "+-".indexOf(word.charAt(0)) >= 0;
    if (OPERATORS.indexOf(field.charAt(field.length() - 1)) >= 0
        || OPERATORS.indexOf(word.charAt(0)) >= 0 && !sign) {
      return true;
    }
    if (!real || !Character.isLetter(word.charAt(0))) {
      return false;
    }
    String unit = word.split("[-+*/^]", 2)[0];
    return FormulaParser.isUnit(unit) && !symbols.has(unit);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean afterComma = false;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth > 0 || next != ',' && !Character.isWhitespace(next)) {
        continue;
      }
      if (at > start) {
        words.add(text.substring(start, at));
        afterComma = false;
      }
      if (next == ',' && afterComma) {
        words.add("");
      }
      afterComma |= next == ',';
      start = at + 1;
    }
    if (start < text.length()) {
      words.add(text.substring(start));
    }
    return words;
  }
}
