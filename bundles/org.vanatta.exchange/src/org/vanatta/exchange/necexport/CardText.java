package org.vanatta.exchange.necexport;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.vanatta.model.expression.Numbers;

/** Spells cards in free format, within the line length that nec2c reads. */
final class CardText {
  private static final int WIDTH = 130;
  private static final int COMMENT_WIDTH = 76;
  private static final int DIGITS = 14;

  private CardText() {}

  /** A card with as many digits as fit. */
  static String card(String mnemonic, List<Integer> integers, double... reals) {
    for (int digits = DIGITS; ; digits--) {
      StringBuilder card = new StringBuilder(mnemonic);
      integers.forEach(integer -> card.append(' ').append(integer));
      for (double real : reals) {
        card.append(' ').append(number(real, digits));
      }
      if (card.length() <= WIDTH || digits == 1) {
        return card.append('\n').toString();
      }
    }
  }

  /** A user's text as comment cards. No part of it can become a card of its own. */
  static String comment(String text) {
    StringBuilder cards = new StringBuilder();
    for (String paragraph : text.split("\\R")) {
      StringBuilder line = new StringBuilder();
      for (String word : paragraph.replaceAll("[\\p{Cc}\\p{Cf}]", " ").split(" +")) {
        if (!line.isEmpty() && bytes(line + " " + word) > COMMENT_WIDTH) {
          endLine(line, cards);
        }
        for (int code : (line.isEmpty() ? word : " " + word).codePoints().toArray()) {
          if (bytes(line.toString()) >= COMMENT_WIDTH) {
            endLine(line, cards);
          }
          line.appendCodePoint(code);
        }
      }
      endLine(line, cards);
    }
    return cards.toString();
  }

  private static void endLine(StringBuilder line, StringBuilder cards) {
    cards.append(("CM " + line).stripTrailing()).append('\n');
    line.setLength(0);
  }

  /** NEC counts bytes, and would read the rest of a line that is too long as the next card. */
  private static int bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  private static String number(double value, int digits) {
    String plain = Numbers.significant(value, digits).toUpperCase(Locale.ROOT);
    if (!plain.matches("-?0\\.000\\d{6,}")) {
      return plain;
    }
    return String.format(Locale.ROOT, "%." + (digits - 1) + "E", value)
        .replaceFirst("\\.?0*E-0", "E-");
  }
}
