package org.vanatta.exchange.nec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Quantity;

/**
 * A number of a deck together with how it depends on the symbols: a constant plus weighted terms.
 * Moving, turning and scaling a wire change only the weights, so formulas stay short.
 *
 * @param terms the weight of each name, function or product, in the design's expression language
 * @param value with the symbols as the deck sets them
 */
record Formula(double constant, Map<String, Double> terms, double value) {
  static final Formula ZERO = of(0);
  static final Formula ONE = of(1);

  /** Products of two such numbers are still finite. */
  private static final double LARGEST = 1e100;

  private static final int MAX_SIZE = 4000;
  private static final String OVER = "1 / ";

  Formula {
    if (!(Math.abs(value) < LARGEST && Math.abs(constant) < LARGEST)) {
      throw new DeckException("a value is too large or not a real number");
    }
  }

  static Formula of(double value) {
    return new Formula(value + 0.0, Map.of(), value + 0.0);
  }

  /** A name, or any other text that can stand as a factor. */
  static Formula term(String text, double value) {
    return new Formula(0, Map.of(text, 1.0), value).limited();
  }

  /** A function of the expression language, which gives a plain number. */
  static Formula call(String function, Formula... arguments) {
    String numbers =
        Stream.of(arguments)
            .map(each -> Numbers.exact(each.value))
            .collect(Collectors.joining(", "));
    double value;
    try {
      Expression call = Expression.of(function + "(" + numbers + ")");
      value = call.evaluate(name -> Quantity.bare(0)).value();
    } catch (ExpressionException e) {
      throw new DeckException(e.reason());
    }
    if (Stream.of(arguments).allMatch(Formula::isConstant)) {
      return of(value);
    }
    String texts = Stream.of(arguments).map(Formula::text).collect(Collectors.joining(", "));
    boolean angle = List.of("asin", "acos", "atan", "atan2").contains(function);
    return term(function + "(" + texts + ")" + (angle ? " / (1 deg)" : ""), value);
  }

  boolean isConstant() {
    return terms.isEmpty();
  }

  /** Whether it is 0 whatever the symbols are. */
  boolean isZero() {
    return isConstant() && value == 0;
  }

  Formula plus(Formula other) {
    if (isConstant() && other.isConstant()) {
      return of(sum(value, other.value));
    }
    Map<String, Double> all = new LinkedHashMap<>(terms);
    other.terms.forEach((term, weight) -> all.merge(term, weight, Formula::sum));
    all.values().removeIf(weight -> weight == 0);
    double rest = sum(constant, other.constant);
    return new Formula(rest, all, all.isEmpty() ? rest : sum(value, other.value)).limited();
  }

  Formula minus(Formula other) {
    return plus(other.times(-1));
  }

  Formula times(double factor) {
    if (isConstant() || factor == 0) {
      return of(value * factor);
    }
    Map<String, Double> scaled = new LinkedHashMap<>();
    terms.forEach((term, weight) -> scaled.put(term, of(weight * factor).value));
    return new Formula(constant * factor + 0.0, scaled, value * factor + 0.0);
  }

  Formula times(Formula other) {
    if (isConstant() || other.isConstant()) {
      return isConstant() ? other.times(value) : times(other.value);
    }
    return term(asFactor() + " * " + other.asFactor(), value * other.value);
  }

  Formula over(Formula other) {
    if (other.value == 0) {
      throw new DeckException("it divides by zero");
    }
    if (other.isConstant()) {
      return isConstant() ? of(value / other.value) : times(1 / other.value);
    }
    return isConstant()
        ? term(OVER + other.asPrimary(), 1 / other.value).times(value)
        : term(asFactor() + " / " + other.asPrimary(), value / other.value);
  }

  Formula raisedTo(Formula power) {
    double raised = Math.pow(value, power.value);
    return isConstant() && power.isConstant()
        ? of(raised)
        : term(asPrimary() + "^" + power.asPrimary(), raised);
  }

  /** As a bare number of the design. */
  Expression bare() {
    return Expression.of(text());
  }

  /** With a unit, in which the deck counts. */
  Expression in(String unit) {
    return Expression.of((isConstant() ? text() : asPrimary()) + " " + unit);
  }

  /** About how many characters it takes to write. */
  int size() {
    int size = 20;
    for (String term : terms.keySet()) {
      size += term.length() + 20;
    }
    return size;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    terms.forEach((term, weight) -> append(text, weight, weighted(term, Math.abs(weight))));
    if (constant != 0 || isConstant()) {
      append(text, constant, written(Math.abs(constant)));
    }
    return text.toString();
  }

  private static void append(StringBuilder sum, double sign, String term) {
    if (sign < 0) {
      sum.append(sum.isEmpty() ? "-" : " - ");
    } else if (!sum.isEmpty()) {
      sum.append(" + ");
    }
    sum.append(term);
  }

  private static String weighted(String term, double weight) {
    if (weight == 1) {
      return term;
    }
    if (term.startsWith(OVER)) {
      return written(weight) + term.substring(1);
    }
    double divisor = Math.rint(1 / weight);
    return divisor < 100 && 1 / divisor == weight
        ? term + " / " + written(divisor)
        : written(weight) + " * " + term;
  }

  /** Fifteen digits keep what was typed and hide the rounding of a scale or a turn. */
  private static String written(double number) {
    return Numbers.significant(number, 15);
  }

  private String asFactor() {
    return terms.size() == 1 && constant == 0 ? text() : "(" + text() + ")";
  }

  private String asPrimary() {
    String text = text();
    return text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.')
        ? text
        : "(" + text + ")";
  }

  private Formula limited() {
    if (size() > MAX_SIZE) {
      throw new DeckException(
          "the symbols here make a formula of over "
              + MAX_SIZE
              + " characters; give numbers, or name its parts with SY");
    }
    return this;
  }

  /** What is left of two numbers that cancel is rounding. */
  private static double sum(double first, double second) {
    double sum = first + second;
    return Math.abs(sum) < 1e-15 * Math.abs(first) ? 0 : sum;
  }
}
