package org.vanatta.analysis.study;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.model.expression.Expression;

/** Cuts the text of a range into its expressions. */
public final class RangeText {
  private RangeText() {}

  /** The parts of FROM:TO:STEP, in which a comma can only be a decimal comma. */
  public static List<Expression> bounds(String text) {
    return split(text, ':');
  }

  /** The parts of A,B,C; or of A;B;C, which leaves the comma free for decimals. */
  public static List<Expression> list(String text) {
    return split(text, text.contains(";") ? ';' : ',');
  }

  private static List<Expression> split(String text, char separator) {
    List<Expression> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == separator && depth == 0) {
        parts.add(Expression.typed(text.substring(start, at)));
        start = at + 1;
      }
    }
    parts.add(Expression.typed(text.substring(start)));
    return parts;
  }
}
