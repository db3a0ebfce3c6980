package org.vanatta.exchange.nec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Spelling;

/** The symbols of SY cards. Each assignment becomes a parameter, a plain number as in the deck. */
final class Symbols {
  /** One assignment, under the name that its parameter has. */
  record Definition(int line, String name, Formula formula, String comment) {}

  private static final int MAX_SYMBOLS = 5000;

  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, Definition> current = new HashMap<>();
  private final Map<String, Integer> usesOfName = new HashMap<>();
  private final Notices notices;

  Symbols(Notices notices) {
    this.notices = notices;
  }

  List<Definition> definitions() {
    return definitions;
  }

  boolean has(String name) {
    return current.containsKey(key(name));
  }

  Formula valueOf(String name) {
    if (current.get(key(name)) instanceof Definition known) {
      return Formula.term(known.name(), known.formula().value());
    }
    throw new DeckException(
        Spelling.quoted(name)
            + " is no number, and no SY card above defines it"
            + Spelling.hint(name, definitions.stream().map(Definition::name).toList()));
  }

  /** Reads the assignments of one card, which have commas between them. */
  void define(int line, String assignments, String comment) {
    for (String assignment : Expression.split(assignments, ',')) {
      if (!assignment.isEmpty()) {
        assign(line, assignment, comment);
      }
    }
  }

  private void assign(int line, String assignment, String comment) {
    String[] sides = assignment.split("=", 2);
    String name = sides[0].strip();
    if (sides.length < 2 || !Expression.isName(name + "_")) {
      throw new DeckException(
          Spelling.quoted(assignment) + " is not of the form name=value, with a decimal point");
    }
    if (definitions.size() == MAX_SYMBOLS) {
      throw new DeckException("the deck is over the limit of " + MAX_SYMBOLS + " symbols");
    }
    Formula formula;
    try {
      formula = FormulaParser.parse(sides[1].strip(), this);
    } catch (DeckException e) {
      throw new DeckException("in " + Spelling.quoted(assignment) + ", " + e.reason());
    }
    String free = freeName(name);
    if (!free.equals(name)) {
      notices.add(
          line, "the name '" + name + "' is taken, so this symbol is called '" + free + "'");
    }
    Definition definition = new Definition(line, free, formula, comment);
    definitions.add(definition);
    current.put(key(name), definition);
  }

  private String freeName(String name) {
    String free = name;
    while (Scope.nameFault(free) != null || usesOfName.containsKey(key(free))) {
      free = name + "_" + usesOfName.compute(key(name), (k, uses) -> uses == null ? 2 : uses + 1);
    }
    usesOfName.putIfAbsent(key(free), 1);
    return free;
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
