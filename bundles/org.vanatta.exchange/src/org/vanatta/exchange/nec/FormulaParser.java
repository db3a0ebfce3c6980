package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vanatta.model.expression.Spelling;

/**
 * Reads a field in 4nec2's language: numbers, symbols, units, wire gauges, + - * / ^ and functions,
 * in any case and with angles in degrees.
 */
final class FormulaParser {
  /** Fortran writes D for the exponent of a double. */
  static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?";

  private static final Pattern NUMBER = Pattern.compile("[+-]?" + UNSIGNED);
  private static final Pattern TOKEN =
      Pattern.compile("\\s*+(" + UNSIGNED + "|#\\d++|[\\p{L}_][\\p{L}\\d_]*+|\\S)");
  private static final int MAX_NESTING = 24;

  /** A unit is a factor to metres, farads or henries. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "m", 1.0, "mm", 1e-3, "cm", 1e-2, "in", 0.0254, "ft", 0.3048, "pf", 1e-12, "nf", 1e-9,
          "uf", 1e-6, "nh", 1e-9, "uh", 1e-6);

  private static final Map<String, String> RENAMED =
      Map.of("atn", "atan", "sqr", "sqrt", "log", "ln", "sgn", "sign");

  private final List<String> tokens = new ArrayList<>();
  private final Symbols symbols;
  private int at;
  private int depth;

  private FormulaParser(String text, Symbols symbols) {
    this.symbols = symbols;
    for (Matcher token = TOKEN.matcher(text.strip()); token.find(); ) {
      tokens.add(String.valueOf(token.group(1)));
    }
  }

  static Formula parse(String text, Symbols symbols) {
    if (isNumber(text)) {
      return number(text);
    }
    FormulaParser parser = new FormulaParser(text, symbols);
    Formula formula = parser.sum();
    if (!parser.peek().isEmpty()) {
      throw new DeckException(Spelling.quoted(parser.peek()) + " is out of place");
    }
    return formula;
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static boolean isUnit(String word) {
    return UNITS.containsKey(word.toLowerCase(Locale.ROOT));
  }

  private static Formula number(String text) {
    return Formula.of(Double.parseDouble(text.replace('d', 'e').replace('D', 'e')));
  }

  private Formula sum() {
    Formula sum = product();
    while (peek().equals("+") || peek().equals("-")) {
      sum = next().equals("+") ? sum.plus(product()) : sum.minus(product());
    }
    return sum;
  }

  private Formula product() {
    Formula product = signed();
    while (peek().equals("*") || peek().equals("/")) {
      product = next().equals("*") ? product.times(signed()) : product.over(signed());
    }
    return product;
  }

  private Formula signed() {
    if (++depth > MAX_NESTING) {
      throw new DeckException("it nests deeper than " + MAX_NESTING + " levels");
    }
    Formula formula;
    if (take("-")) {
      formula = signed().times(-1);
    } else if (take("+")) {
      formula = signed();
    } else {
      formula = primary();
      if (isUnit(peek())) {
        formula = formula.times(name(next()));
      }
      if (take("^")) {
        formula = formula.raisedTo(signed());
      }
    }
    depth--;
    return formula;
  }

  private Formula primary() {
    String token = next();
    if (token.equals("(")) {
      return closed(sum());
    }
    if (isNumber(token)) {
      return number(token);
    }
    if (token.length() > 1 && token.startsWith("#")) {
      return gauge(token.substring(1));
    }
    if (token.isEmpty()) {
      throw new DeckException("a number or a symbol is missing");
    }
    if (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
      throw new DeckException(Spelling.quoted(token) + " is out of place");
    }
    return take("(") ? closed(call(token.toLowerCase(Locale.ROOT))) : name(token);
  }

  private Formula name(String name) {
    if (symbols.has(name)) {
      return symbols.valueOf(name);
    }
    if (name.equalsIgnoreCase("pi")) {
      return Formula.of(Math.PI);
    }
    return UNITS.get(name.toLowerCase(Locale.ROOT)) instanceof Double unit
        ? Formula.of(unit)
        : symbols.valueOf(name);
  }

  private Formula call(String function) {
    Formula x = sum();
    return switch (function) {
      case "sin",
          "cos",
          "tan",
          "asin",
          "acos",
          "atan",
          "atn",
          "sqr",
          "sqrt",
          "exp",
          "log",
          "log10",
          "abs",
          "sgn" ->
          Formula.call(RENAMED.getOrDefault(function, function), x);
      case "int" -> onSize("round", x);
      case "fix" -> onSize("floor", x);
      case "min", "max" -> Formula.call(function, x, secondArgument());
      case "mod" -> {
        Formula divisor = secondArgument();
        yield x.minus(divisor.times(onSize("floor", x.over(divisor))));
      }
      default -> throw new DeckException(Spelling.quoted(function) + " is no function of 4nec2");
    };
  }

  /** 4nec2 rounds and truncates the size of a number, and keeps its sign. */
  private static Formula onSize(String function, Formula x) {
    return Formula.call("sign", x).times(Formula.call(function, Formula.call("abs", x)));
  }

  /** The radius in metres of an American wire gauge n: 0.0635 mm · 92^((36 − n)/39); 00 is −1. */
  private static Formula gauge(String digits) {
    double gauge = digits.matches("0+") ? 1 - digits.length() : Double.parseDouble(digits);
    if (gauge < -3 || gauge > 60) {
      throw new DeckException("wire gauges run from #0000 to #60");
    }
    return Formula.of(0.0635e-3 * Math.pow(92, (36 - gauge) / 39));
  }

  private Formula secondArgument() {
    if (!take(",")) {
      throw new DeckException("the function takes two arguments");
    }
    return sum();
  }

  private Formula closed(Formula inner) {
    if (!take(")")) {
      throw new DeckException("a closing bracket is missing");
    }
    return inner;
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private String peek() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private String next() {
    String token = peek();
    at++;
    return token;
  }
}
