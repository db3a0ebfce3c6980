package org.vanatta.model.expression;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A number with a unit, or a formula over names. It keeps its text as the user wrote it, even where
 * that does not parse: the fault is reported on evaluation, and nothing typed is lost.
 */
public final class Expression {
  /** The longest text that is parsed. */
  public static final int MAX_LENGTH = 10_000;

  /** The deepest nesting of brackets, signs and powers. */
  public static final int MAX_NESTING = 64;

  /** An expression that is one number with an optional unit, which a slider can move. */
  public record Literal(double value, Unit unit) {}

  private final String text;
  private final @Nullable Term term;
  private final String fault;
  private final List<Parser.Mention> mentions;
  private final int nesting;

  private Expression(String text) {
    this.text = text;
    Parser parser = new Parser(text);
    Term parsed = null;
    String failure = "";
    try {
      parsed = parser.parse();
    } catch (ExpressionException e) {
      failure = e.reason();
    }
    term = parsed;
    fault = failure;
    mentions = parser.mentions();
    nesting = parser.deepest();
  }

  /** Takes any text. */
  public static Expression of(String text) {
    return new Expression(text);
  }

  /** A bare number, to twelve digits. */
  public static Expression of(double value) {
    return of(value, Unit.NONE);
  }

  /** A number with a unit, to twelve digits. */
  public static Expression of(double value, Unit unit) {
    return of((Numbers.significant(value, 12) + " " + unit.symbol()).strip());
  }

  /** Takes text from a field, where a comma between digits may be a decimal comma. */
  public static Expression typed(String text) {
    Expression asWritten = of(text.strip());
    if (asWritten.term != null) {
      return asWritten;
    }
    Expression withPoints = of(text.strip().replaceAll("(?<=\\d),(?=\\d)", "."));
    return withPoints.term == null ? asWritten : withPoints;
  }

  /** The expressions between the commas that stand outside brackets. */
  public static List<Expression> list(String text) {
    return split(text, ',').stream().map(Expression::of).toList();
  }

  /** Cuts a text at a separator wherever that stands outside brackets, and strips the parts. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == separator && depth <= 0) {
        parts.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /** Whether a text can serve as a name in expressions. */
  public static boolean isName(String text) {
    return of(text).term instanceof Term.Name name && name.name().equals(text);
  }

  /** The text as it was written. */
  public String text() {
    return text;
  }

  /** Why the text does not parse, if it does not. */
  public Optional<String> syntaxError() {
    return term == null ? Optional.of(fault) : Optional.empty();
  }

  /** How deeply it nests, from 1. */
  public int nesting() {
    return nesting;
  }

  /**
   * The value, which is always finite.
   *
   * @throws ExpressionException if there is none
   */
  public Quantity evaluate(Names names) {
    Term parsed = term;
    if (parsed == null) {
      throw new ExpressionException(fault);
    }
    return Term.finite(parsed.evaluate(names));
  }

  /** The names that it uses, in order. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    mentions.forEach(mention -> names.add(mention.name()));
    return names;
  }

  /** The names that must be of the same kind as the whole: line in line / 2 + 0.01. */
  public Set<String> namesOfItsKind() {
    Set<String> alike = new LinkedHashSet<>();
    Term parsed = term;
    if (parsed != null) {
      parsed.addAlike(alike);
    }
    return alike;
  }

  /** The same expression with one name replaced. */
  public Expression renamed(String from, String to) {
    StringBuilder changed = new StringBuilder(text);
    for (Parser.Mention mention : mentions.reversed()) {
      if (mention.name().equals(from)) {
        changed.replace(mention.start(), mention.start() + from.length(), to);
      }
    }
    return of(changed.toString());
  }

  /** The number and unit, if the expression is nothing more. */
  public Optional<Literal> literal() {
    Term rest = term;
    double sign = 1;
    Unit unit = Unit.NONE;
    if (rest instanceof Term.Negated negated) {
      sign = -1;
      rest = negated.term();
    }
    if (rest instanceof Term.Measured measured) {
      unit = measured.unit();
      rest = measured.amount();
    }
    return rest instanceof Term.Constant constant
        ? Optional.of(new Literal(sign * constant.value().value(), unit))
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression expression && text.equals(expression.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
