package org.vanatta.model.expression;

import java.util.List;
import java.util.Set;

/** A node of a parsed expression. Sums and products are flat, so only nesting makes it deep. */
sealed interface Term {
  Quantity evaluate(Names names);

  /** Adds the names whose values are of the same kind as this term's: a in a + 1 or in a / 2. */
  default void addAlike(Set<String> alike) {}

  /** A number as written. */
  record Constant(Quantity value) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      return value;
    }
  }

  /** A parameter or a predefined name. */
  record Name(String name) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      return names.valueOf(name);
    }

    @Override
    public void addAlike(Set<String> alike) {
      alike.add(name);
    }
  }

  /** A term followed by a unit. */
  record Measured(Term amount, Unit unit) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      Quantity value = amount.evaluate(names);
      if (!value.isBare()) {
        throw new ExpressionException(
            "the unit "
                + unit.symbol()
                + " follows "
                + value.dimension().describe()
                + "; what stands before it must be a plain number");
      }
      return unit.of(value.value(), names);
    }
  }

  /** A term with a minus sign. */
  record Negated(Term term) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      return term.evaluate(names).scaled(-1);
    }

    @Override
    public void addAlike(Set<String> alike) {
      term.addAlike(alike);
    }
  }

  /** Two or more terms added up. */
  record Sum(List<Term> terms) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      Quantity sum = terms.getFirst().evaluate(names);
      for (int i = 1; i < terms.size(); i++) {
        sum = sum.plus(terms.get(i).evaluate(names), names);
      }
      return sum;
    }

    @Override
    public void addAlike(Set<String> alike) {
      terms.forEach(term -> term.addAlike(alike));
    }
  }

  /** The factors multiplied, and divided by the divisors. */
  record Product(List<Term> factors, List<Term> divisors) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      Quantity product = factors.getFirst().evaluate(names);
      for (int i = 1; i < factors.size(); i++) {
        product = product.times(factors.get(i).evaluate(names));
      }
      for (Term divisor : divisors) {
        product = product.over(finite(divisor.evaluate(names)));
      }
      return product;
    }

    @Override
    public void addAlike(Set<String> alike) {
      List<Term> varying = factors.stream().filter(term -> !(term instanceof Constant)).toList();
      if (varying.size() == 1 && divisors.stream().allMatch(Constant.class::isInstance)) {
        varying.getFirst().addAlike(alike);
      }
    }
  }

  /** A term raised to a plain number. */
  record Power(Term base, Term exponent) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      Quantity value = base.evaluate(names);
      double power = Kind.NUMBER.bare(exponent.evaluate(names), names);
      Dimension dimension = value.dimension().raisedTo(power);
      return finite(new Quantity(Math.pow(value.value(), power), dimension));
    }
  }

  /** A function with its arguments. */
  record Call(Function function, List<Term> arguments) implements Term {
    @Override
    public Quantity evaluate(Names names) {
      Quantity first = finite(arguments.getFirst().evaluate(names));
      Quantity last = arguments.size() > 1 ? finite(arguments.getLast().evaluate(names)) : first;
      Quantity result = function.apply(first, last, names);
      if (!Double.isFinite(result.value())) {
        throw new ExpressionException(
            function.spelling() + " has no value at " + Numbers.brief(first.value()));
      }
      return result;
    }
  }

  static Quantity finite(Quantity value) {
    if (!Double.isFinite(value.value())) {
      throw new ExpressionException(
          Double.isNaN(value.value())
              ? "the value is not a real number"
              : "the value is too large");
    }
    return value;
  }
}
