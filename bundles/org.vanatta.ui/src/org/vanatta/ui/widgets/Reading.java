package org.vanatta.ui.widgets;

import java.util.OptionalDouble;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Dimension;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Quantity;

/**
 * What an expression comes to.
 *
 * @param bare its value in the bare unit of its kind, if it has one
 * @param equivalent what belongs beside its text: the unit left out, and a length the other way
 * @param fault why it has no value, or empty text
 */
public record Reading(OptionalDouble bare, String equivalent, String fault) {
  /** Evaluates an expression as a value of a kind. */
  public static Reading of(Expression expression, Kind kind, Scope scope) {
    return of(expression, kind, scope, 1);
  }

  /** The same for the length of a line, in which the wave has this share of light's speed. */
  public static Reading of(Expression expression, Kind kind, Scope scope, double velocityFactor) {
    try {
      Quantity quantity = expression.evaluate(scope);
      Kind shown = kind == Kind.ANY ? Kind.of(quantity.dimension()) : kind;
      double bare = shown.bare(quantity, scope);
      String words =
          shown == Kind.LENGTH
              ? length(expression, quantity, bare, scope, velocityFactor)
              : other(expression, quantity, shown, bare);
      return new Reading(OptionalDouble.of(bare), words, "");
    } catch (ExpressionException e) {
      return new Reading(OptionalDouble.empty(), "", e.reason());
    } catch (InvalidDesignException e) {
      return new Reading(OptionalDouble.empty(), "", e.problem().message());
    }
  }

  private static String length(
      Expression expression, Quantity quantity, double bare, Scope scope, double velocityFactor) {
    double electrical = quantity.isBare() ? bare : bare / velocityFactor;
    String waves = Numbers.significant(electrical, 4) + " λ";
    String metres = Numbers.metres(electrical * velocityFactor * scope.wavelength());
    return expression
        .literal()
        .map(
            literal ->
                quantity.isBare()
                    ? "λ (" + metres + ")"
                    : "= " + (literal.unit().wavelengths() == 0 ? waves : metres))
        .orElse("= " + waves + " = " + metres);
  }

  private static String other(Expression expression, Quantity quantity, Kind kind, double bare) {
    if (expression.literal().isPresent()) {
      return quantity.isBare() ? kind.bareUnit() : "";
    }
    if (kind == Kind.FREQUENCY) {
      return "= " + Numbers.hertz(bare);
    }
    boolean perLength = kind == Kind.LOSS && quantity.dimension().is(Dimension.LOSS_PER_LENGTH);
    return ("= " + Numbers.significant(bare, 4) + " " + (perLength ? "dB/λ" : kind.bareUnit()))
        .strip();
  }
}
