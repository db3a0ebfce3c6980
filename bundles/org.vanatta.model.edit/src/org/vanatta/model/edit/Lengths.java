package org.vanatta.model.edit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Quantity;

/** Arithmetic on the text of a length that keeps its unit and its formula. */
public final class Lengths {
  private static final Pattern LAST_TERM = Pattern.compile("(.+) ([+-]) (\\d+(?:\\.\\d+)?)");

  private Lengths() {}

  /** A length made longer by so many wavelengths. */
  public static Expression plus(Expression length, double wavelengths, Scope scope) {
    if (length.literal().isPresent()) {
      Expression.Literal literal = length.literal().get();
      double more = literal.unit().count(Quantity.bare(wavelengths), scope);
      double sum = literal.value() + Double.parseDouble(Numbers.significant(more, 4));
      return Expression.of(tidy(sum), literal.unit());
    }
    String rest = length.text().strip();
    double constant = wavelengths;
    Matcher last = LAST_TERM.matcher(rest);
    if (last.matches() && Expression.of(last.group(1)).syntaxError().isEmpty()) {
      rest = last.group(1);
      constant += Double.parseDouble(last.group(2) + last.group(3));
    }
    constant = tidy(constant);
    return Expression.of(
        constant == 0
            ? rest
            : rest + (constant < 0 ? " - " : " + ") + Expression.of(Math.abs(constant)));
  }

  /** Sums that should cancel leave a rounding error behind. */
  private static double tidy(double value) {
    return Math.abs(value) < 1e-12 ? 0 : value;
  }
}
