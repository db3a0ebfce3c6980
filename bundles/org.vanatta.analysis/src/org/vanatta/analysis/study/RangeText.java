package org.vanatta.analysis.study;

import java.util.List;
import org.vanatta.model.expression.Expression;

/** Cuts the text of a range into its expressions. */
public final class RangeText {
  private RangeText() {}

  /** The parts of FROM:TO:STEP, in which a comma can only be a decimal comma. */
  public static List<Expression> bounds(String text) {
    return split(text, ':');
  }

  /** Whether it is of the form FROM:TO:STEP, and not a list. */
  public static boolean isStepped(String text) {
    return text.contains(":");
  }

  /**
   * The parts of FROM:TO:STEP or of A,B,C; or of A;B;C, which leaves the comma free for decimals.
   */
  public static List<Expression> parts(String text) {
    return isStepped(text) ? bounds(text) : split(text, text.contains(";") ? ';' : ',');
  }

  private static List<Expression> split(String text, char separator) {
    return Expression.split(text, separator).stream().map(Expression::typed).toList();
  }
}
