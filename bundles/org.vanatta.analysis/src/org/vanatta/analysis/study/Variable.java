package org.vanatta.analysis.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.ParameterKinds;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Quantity;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.expression.Unit;

/** A parameter, or the frequency, that a study varies, and the unit in which it is counted. */
public record Variable(String name, Kind kind, Unit unit) {
  /**
   * A name that takes some values. It is counted in the first unit that they are written in.
   *
   * @throws StudyException if the design has no such name
   */
  public static Variable of(Snapshot snapshot, String name, List<Expression> values) {
    if (!snapshot.names().contains(name)) {
      throw new StudyException(
          "there is no parameter "
              + Spelling.quoted(name)
              + " to vary"
              + Spelling.hint(name, snapshot.names()));
    }
    Kind kind = new ParameterKinds(snapshot.design()).of(name);
    Optional<Unit> written =
        values.stream()
            .flatMap(value -> value.literal().stream())
            .map(Expression.Literal::unit)
            .filter(unit -> !unit.dimension().isNone())
            .findFirst();
    if (written.isEmpty() && name.equals(Scope.FREQUENCY)) {
      written = Unit.named(snapshot.scope().frequency() < 1e9 ? "MHz" : "GHz");
    }
    return new Variable(name, kind, written.orElse(Unit.NONE));
  }

  /** A name, counted in the unit in which the design gives its value. */
  public static Variable inOwnUnit(Snapshot snapshot, String name) {
    Optional<Expression> value =
        snapshot.design().getParameters().stream()
            .filter(parameter -> name.equals(parameter.getName()))
            .findFirst()
            .map(parameter -> snapshot.overrides().getOrDefault(name, parameter.getValue()));
    return of(snapshot, name, value.stream().toList());
  }

  /** The name that a variation varies, or empty text. */
  public static String nameOf(Variation variation) {
    return Objects.toString(variation.getParameter(), "").strip();
  }

  /** The range of a variation as it was written, or empty text. */
  public static String rangeOf(Variation variation) {
    return Objects.toString(variation.getRange(), "").strip();
  }

  /** Refuses a study that varies nothing, or one name twice. */
  public static void requireDistinct(List<Variable> variables, String example) {
    if (variables.isEmpty()) {
      throw new StudyException(
          "nothing is varied; give a parameter and its range, as in " + example);
    }
    for (Variable variable : variables) {
      if (variables.stream().filter(other -> other.name.equals(variable.name)).count() > 1) {
        throw variable.fault("it is varied twice; give it one range");
      }
    }
  }

  /** The minimum and maximum that the design gives a parameter; empty unless it gives both. */
  public static List<Expression> ownRange(Snapshot snapshot, String name) {
    for (Parameter parameter : snapshot.design().getParameters()) {
      @Nullable Expression min = parameter.getMinimum();
      @Nullable Expression max = parameter.getMaximum();
      if (name.equals(parameter.getName()) && min != null && max != null) {
        return List.of(min, max);
      }
    }
    return List.of();
  }

  /**
   * How many of its unit an expression is, to the twelve digits that a design keeps.
   *
   * @throws StudyException if the expression has no value, or one of another kind
   */
  public double count(Expression expression, Scope scope) {
    try {
      Quantity quantity = expression.evaluate(scope);
      if (!quantity.isBare()) {
        kind.bare(quantity, scope);
      }
      return rounded(unit.count(quantity, scope));
    } catch (ExpressionException e) {
      throw fault("in " + Spelling.quoted(expression.text()) + ", " + e.reason());
    }
  }

  /** Its value in a design, in its unit. */
  public double valueIn(Snapshot snapshot) {
    return count(Expression.of(name), snapshot.scope());
  }

  /** Its value in a design that may have lost the parameter, or broken it. */
  public OptionalDouble valueIfAny(Snapshot snapshot) {
    try {
      return OptionalDouble.of(valueIn(snapshot));
    } catch (StudyException | InvalidDesignException none) {
      return OptionalDouble.empty();
    }
  }

  private double rounded(double value) {
    if (!Double.isFinite(value)) {
      throw fault("the value is too large");
    }
    return Double.parseDouble(Expression.of(value).text());
  }

  /** What a design holds for a value. */
  public Expression expression(double value) {
    return Expression.of(value, unit);
  }

  /** The symbol that stands after its values. */
  public String symbol() {
    return unit.dimension().isNone() ? kind.bareUnit() : unit.symbol();
  }

  /** A value as a person reads it: "0.23 λ". */
  public String format(double value) {
    return (Expression.of(value).text() + (symbol().equals("°") ? "" : " ") + symbol()).strip();
  }

  /** The name with its unit: "line (λ)". */
  public String title() {
    return symbol().isEmpty() ? name : name + " (" + symbol() + ")";
  }

  public boolean isWhole() {
    return kind == Kind.COUNT;
  }

  public boolean isFrequency() {
    return name.equals(Scope.FREQUENCY);
  }

  /** An error in what was given for this name. */
  public StudyException fault(String cause) {
    return new StudyException(name + ": " + cause);
  }
}
