package org.vanatta.model.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Recursive descent over this grammar.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | measured [ "^" signed ]
 * measured = primary [ unit ]
 * primary = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
  /** Where a name stands in the text. */
  record Mention(String name, int start) {}

  private static final char END = 0;

  private final String text;
  private final List<Mention> mentions = new ArrayList<>();
  private int at;
  private int depth;
  private int deepest;

  Parser(String text) {
    this.text = text;
  }

  List<Mention> mentions() {
    return List.copyOf(mentions);
  }

  int deepest() {
    return deepest;
  }

  Term parse() {
    if (text.length() > Expression.MAX_LENGTH) {
      throw new ExpressionException("it is longer than " + Expression.MAX_LENGTH + " characters");
    }
    Term term = sum();
    if (at < text.length()) {
      throw peek() == ','
          ? fault("a comma is out of place", "; write decimals with a point")
          : unexpected();
    }
    return term;
  }

  private Term sum() {
    List<Term> terms = new ArrayList<>(List.of(product()));
    while (true) {
      if (take("+")) {
        terms.add(product());
      } else if (take("-−")) {
        terms.add(new Term.Negated(product()));
      } else {
        return terms.size() == 1 ? terms.getFirst() : new Term.Sum(terms);
      }
    }
  }

  private Term product() {
    List<Term> factors = new ArrayList<>(List.of(signed()));
    List<Term> divisors = new ArrayList<>();
    while (true) {
      if (take("*×·")) {
        factors.add(signed());
      } else if (take("/")) {
        divisors.add(signed());
      } else {
        boolean single = factors.size() == 1 && divisors.isEmpty();
        return single ? factors.getFirst() : new Term.Product(factors, divisors);
      }
    }
  }

  private Term signed() {
    if (++depth > Expression.MAX_NESTING) {
      throw new ExpressionException("it nests deeper than " + Expression.MAX_NESTING + " levels");
    }
    deepest = Math.max(deepest, depth);
    Term term;
    if (take("+")) {
      term = signed();
    } else if (take("-−")) {
      term = new Term.Negated(signed());
    } else {
      term = measured(primary());
      if (take("^")) {
        term = new Term.Power(term, signed());
      }
    }
    depth--;
    return term;
  }

  private Term measured(Term amount) {
    char next = peek();
    if (!startsName(next) && next != '°' && next != '%') {
      return amount;
    }
    int start = at;
    String symbol = startsName(next) ? word() : text.substring(start, ++at);
    int end = at;
    if (take("/") && startsName(peek())) {
      Optional<Unit> perLength = Unit.named(symbol + "/" + word());
      if (perLength.isPresent()) {
        return new Term.Measured(amount, perLength.get());
      }
    }
    at = end;
    Optional<Unit> unit = Unit.named(symbol);
    if (unit.isEmpty()) {
      at = start;
      String hint = Spelling.hint(symbol, Unit.symbols());
      throw fault(
          Spelling.quoted(symbol) + " is no unit",
          hint.endsWith("?") ? hint : "; to multiply, write * before it");
    }
    return new Term.Measured(amount, unit.get());
  }

  private Term primary() {
    char next = peek();
    if (isDigit(next) || next == '.') {
      return number();
    }
    if (take("(")) {
      Term inner = sum();
      close();
      return inner;
    }
    if (!startsName(next)) {
      throw at < text.length() ? unexpected() : fault("a number or a name is missing", "");
    }
    int start = at;
    String name = word();
    if (take("(")) {
      return call(name);
    }
    if (name.equals("pi") || name.equals("π")) {
      return new Term.Constant(Quantity.bare(Math.PI));
    }
    mentions.add(new Mention(name, start));
    return new Term.Name(name);
  }

  private Term call(String name) {
    List<String> known = Arrays.stream(Function.values()).map(Function::spelling).toList();
    if (!known.contains(name)) {
      throw new ExpressionException(
          Spelling.quoted(name) + " is no function" + Spelling.hint(name, known));
    }
    Function function = Function.values()[known.indexOf(name)];
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(","));
    close();
    if (arguments.size() != function.arity()) {
      throw new ExpressionException(
          name + (function.arity() == 1 ? " takes one argument" : " takes two arguments"));
    }
    return new Term.Call(function, arguments);
  }

  private Term number() {
    int start = at;
    while (isDigit(charAt(at)) || charAt(at) == '.') {
      at++;
    }
    int digits = at + ("+-".indexOf(charAt(at + 1)) < 0 ? 1 : 2);
    if ("eE".indexOf(charAt(at)) >= 0 && isDigit(charAt(digits))) {
      at = digits;
      while (isDigit(charAt(at))) {
        at++;
      }
    }
    String written = text.substring(start, at);
    try {
      return new Term.Constant(Term.finite(Quantity.bare(Double.parseDouble(written))));
    } catch (NumberFormatException e) {
      at = start;
      throw fault(Spelling.quoted(written) + " is no number", "");
    }
  }

  private String word() {
    int start = at;
    while (startsName(charAt(at)) || isDigit(charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private void close() {
    if (!take(")")) {
      throw fault("a closing bracket is missing", "");
    }
  }

  private boolean take(String anyOf) {
    boolean found = anyOf.indexOf(peek()) >= 0;
    if (found) {
      at++;
    }
    return found;
  }

  /** The next character after any space, the non-breaking kinds included. */
  private char peek() {
    while (Character.isWhitespace(charAt(at)) || Character.isSpaceChar(charAt(at))) {
      at++;
    }
    return charAt(at);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }

  static boolean startsName(char character) {
    return Character.isLetter(character) || character == '_';
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private ExpressionException unexpected() {
    return fault(
        Spelling.quoted(Character.toString(text.codePointAt(at))) + " is out of place", "");
  }

  private ExpressionException fault(String cause, String fix) {
    String place = at < text.length() ? " at character " + (at + 1) : " at the end";
    return new ExpressionException(cause + place + fix);
  }
}
