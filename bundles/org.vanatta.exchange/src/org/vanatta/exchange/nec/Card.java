package org.vanatta.exchange.nec;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.vanatta.model.expression.Spelling;

/** One card with its fields, which count from 1 as in NEC's manual. A missing one is 0. */
final class Card {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\s[+-]?\\d+,\\d+([eE]\\S+)?(\\s|$)");
  private static final Pattern WHOLE = Pattern.compile("([+-]?\\d+)?");
  private static final Pattern REMARK = Pattern.compile("(?i)(?!nan|inf|null)\\p{L}{3}\\D*");

  private final int line;
  private final Mnemonic mnemonic;
  private final Symbols symbols;
  private final Notices notices;
  private final List<String> fields;

  /** Takes the text after the mnemonic, without a comment. */
  Card(int line, Mnemonic mnemonic, String text, Symbols symbols, Notices notices) {
    this.line = line;
    this.mnemonic = mnemonic;
    this.symbols = symbols;
    this.notices = notices;
    List<String> plain = FreeFormat.plainFields(text, mnemonic.integers());
    if (!plain.isEmpty() && plain.size() <= mnemonic.fields()) {
      fields = plain;
      return;
    }
    fields = withoutRemark(split(text));
    boolean surplus =
        fields.stream().skip(mnemonic.fields()).anyMatch(field -> !field.matches("[-+0.eE]*"));
    if ((surplus || text.contains("\t")) && DECIMAL_COMMA.matcher(text).find()) {
      throw new DeckException("a comma parts two fields; write decimals with a point");
    }
    if (surplus) {
      notice(mnemonic + " has " + mnemonic.fields() + " fields; what follows them is ignored");
    }
  }

  private List<String> split(String text) {
    List<String> free = FreeFormat.fields(text, mnemonic.integers(), symbols);
    if (free.contains("")) {
      notice("a field between two commas is empty and is read as 0; nec2c would leave it out");
    }
    boolean valid = free.stream().limit(mnemonic.integers()).allMatch(WHOLE.asMatchPredicate());
    if (valid && free.size() >= mnemonic.fields()) {
      return free;
    }
    List<String> fixed = FixedColumns.fields(text, mnemonic.integers()).orElse(free);
    if (valid && fixed != free && fixed.contains("")) {
      notice("the card is read by its columns, a blank field as 0; nec2c would leave that out");
    }
    return fixed;
  }

  /** Decks without symbols often have words after the last number. */
  private List<String> withoutRemark(List<String> all) {
    int first = all.size();
    while (first > 0 && all.get(first - 1).chars().noneMatch(Character::isDigit)) {
      first--;
    }
    String rest = String.join(" ", all.subList(first, all.size()));
    if (first > 0 && symbols.definitions().isEmpty() && REMARK.matcher(rest).matches()) {
      notice("the words after the last number of a card are taken as a comment");
      return all.subList(0, first);
    }
    return all;
  }

  int line() {
    return line;
  }

  Mnemonic mnemonic() {
    return mnemonic;
  }

  void notice(String text) {
    notices.add(line, text);
  }

  /** The whole number I1, I2 and so on. A formula is rounded, and keeps its present value. */
  int integer(int number) {
    String text = field(number - 1);
    if (text.length() < 10 && FreeFormat.isPlain(text, true)) {
      return Integer.parseInt(text);
    }
    String name = "I" + number;
    Formula formula = parse(name, text);
    double rounded = Math.rint(formula.value());
    if (Math.abs(rounded) > 1e9 || rounded != formula.value() && FormulaParser.isNumber(text)) {
      throw new DeckException(
          place(name, text) + " is not a whole number of at most 9 digits; is a field missing?");
    }
    if (!formula.isConstant()) {
      notice(Spelling.quoted(text) + " is a count, tag or segment, and stays at " + (int) rounded);
    }
    return (int) rounded;
  }

  /** The share that 4nec2 takes in place of a segment number, as in 50%. */
  OptionalDouble share(int number) {
    String text = field(number - 1);
    return text.endsWith("%")
        ? OptionalDouble.of(parse("I" + number, text.substring(0, text.length() - 1)).value() / 100)
        : OptionalDouble.empty();
  }

  /** The real number F1, F2 and so on. */
  Formula real(int number) {
    String text = field(mnemonic.integers() + number - 1);
    return text.length() < 40 && FreeFormat.isPlain(text, false)
        ? Formula.of(Double.parseDouble(text))
        : parse("F" + number, text);
  }

  /** Three real numbers from this one on. */
  Point point(int number) {
    return new Point(real(number), real(number + 1), real(number + 2));
  }

  private String field(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  private Formula parse(String name, String text) {
    try {
      return text.isEmpty() ? Formula.ZERO : FormulaParser.parse(text, symbols);
    } catch (DeckException e) {
      throw new DeckException("in " + place(name, text) + ", " + e.reason());
    }
  }

  private String place(String name, String text) {
    return "field " + name + " of " + mnemonic + ", " + Spelling.quoted(text);
  }
}
