package org.vanatta.ui.editor;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Unit;

/**
 * Where the slider of a parameter stands and how far it goes, in the unit of the value.
 *
 * @param movable false for a formula, which a slider must not overwrite
 */
record SliderRange(
    double low, double high, double value, Unit unit, boolean whole, boolean movable) {

  /** The range that the parameter gives, or one that suits its value; none without a value. */
  static Optional<SliderRange> of(Parameter parameter, Kind kind, Scope scope) {
    Expression given = parameter.getValue();
    Optional<Expression.Literal> literal = Optional.ofNullable(given).flatMap(Expression::literal);
    Unit unit = literal.map(Expression.Literal::unit).orElse(Unit.NONE);
    OptionalDouble counted = count(given, unit, scope);
    if (counted.isEmpty()) {
      return Optional.empty();
    }
    double value = literal.map(Expression.Literal::value).orElse(counted.getAsDouble());
    double reach = reach(value, kind, unit);
    boolean signed = value < 0 || value == 0 && kind != Kind.COUNT;
    double floor = signed ? -reach : kind == Kind.COUNT ? 1 : 0;
    double low = Math.min(value, count(parameter.getMinimum(), unit, scope).orElse(floor));
    double high = Math.max(value, count(parameter.getMaximum(), unit, scope).orElse(reach));
    return high > low && Double.isFinite(high - low)
        ? Optional.of(
            new SliderRange(low, high, value, unit, kind == Kind.COUNT, literal.isPresent()))
        : Optional.empty();
  }

  private static OptionalDouble count(@Nullable Expression given, Unit unit, Scope scope) {
    try {
      return given == null
          ? OptionalDouble.empty()
          : OptionalDouble.of(unit.count(given.evaluate(scope), scope));
    } catch (ExpressionException | InvalidDesignException e) {
      return OptionalDouble.empty();
    }
  }

  /** The next of 1, 2, 5, 10 … that leaves room above the value. */
  private static double reach(double value, Kind kind, Unit unit) {
    double usual =
        switch (unit.equals(Unit.NONE) ? kind : Kind.ANY) {
          case IMPEDANCE -> 200;
          case ANGLE -> 180;
          case COUNT, GAIN -> 20;
          default -> value == 0 ? 1 : 0;
        };
    double wanted = Math.abs(value) * 1.25;
    if (wanted <= usual) {
      return usual;
    }
    double decade = decade(wanted);
    return decade * (wanted <= 2 * decade ? 2 : wanted <= 5 * decade ? 5 : 10);
  }

  private static double decade(double size) {
    return Math.pow(10, Math.floor(Math.log10(size)));
  }

  /** The step of the keyboard and of a drag; the fine one is a tenth of it. */
  double step(boolean fine) {
    return whole ? 1 : decade((high - low) / 50) / (fine ? 10 : 1);
  }

  /** How far along a value lies, from 0 to 1. */
  double fraction(double of) {
    return (of - low) / (high - low);
  }

  /** The same with the nearest round value within the range. */
  SliderRange at(double wanted, boolean fine) {
    double step = step(fine);
    double rounded = Math.clamp(Math.rint(wanted / step) * step, low, high) + 0.0;
    return new SliderRange(low, high, rounded, unit, whole, movable);
  }

  Expression expression() {
    return Expression.of(value, unit);
  }
}
