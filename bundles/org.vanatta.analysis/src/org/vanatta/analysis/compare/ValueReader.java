package org.vanatta.analysis.compare;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_SHAPE;
import static org.vanatta.model.design.DesignPackage.Literals.LINE_SECTION__Z0;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Crossing;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.Wire;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.ParameterKinds;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Dimension;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Quantity;
import org.vanatta.model.expression.Row;

/** Reads the attributes of one design as the user means them: with units and defaults. */
final class ValueReader {
  /** Values that agree in so many digits are equal: units leave rounding errors behind. */
  private static final int DIGITS = 11;

  private static final int LONGEST_LITERAL = 12;

  private final Scope scope;
  private final ParameterKinds kinds;

  /** The parameters that change from state to state, whose present value does not say all. */
  private final Set<String> modulated = new HashSet<>();

  private boolean slowLines;

  ValueReader(Design design) {
    scope = new Scope(design);
    kinds = new ParameterKinds(design);
    design.eAllContents().forEachRemaining(object -> slowLines |= isSlow(object));
    boolean more =
        design.getModulation() != null
            && modulated.add(String.valueOf(design.getModulation().getParameter()));
    while (more) {
      more = false;
      for (Parameter parameter : design.getParameters()) {
        more |=
            parameter.getValue() instanceof Expression value
                && !Collections.disjoint(value.names(), modulated)
                && modulated.add(Places.nameOf(parameter));
      }
    }
  }

  private static boolean isSlow(EObject object) {
    var factor = object.eClass().getEStructuralFeature("velocityFactor");
    return factor != null && object.eGet(factor) instanceof Expression given && !isOne(given);
  }

  private static boolean isOne(Expression expression) {
    return expression.literal().filter(literal -> literal.value() == 1).isPresent();
  }

  /** The attribute with this name, which the node's object may not have. */
  Reading read(Node node, String name) {
    EObject object = node.object();
    if (object == null
        || !(object.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
      return Reading.NONE;
    }
    if (Slot.is(attribute)) {
      return slot(node, object, Slot.of(attribute));
    }
    Object content = object.eGet(attribute);
    String text = words(object, content);
    return Reading.of(
        Value.of(text), content instanceof List<?> list ? List.copyOf(list) : (Object) text);
  }

  private static String words(EObject object, @Nullable Object content) {
    return switch (content) {
      case null -> "empty";
      case String text -> text.isEmpty() ? "empty" : text;
      case Boolean yes -> yes ? "yes" : "no";
      case Crossing crossing when crossing == Crossing.AS_COMMON ->
          object instanceof PairOverride || object instanceof Connection ? "common" : "straight";
      case List<?> list when list.isEmpty() -> "empty";
      case List<?> list when list.getFirst() instanceof Row ->
          list.size() + (list.size() == 1 ? " point" : " points");
      case List<?> list -> list.stream().map(String::valueOf).collect(Collectors.joining(", "));
      default -> String.valueOf(content);
    };
  }

  private Reading slot(Node node, EObject object, Slot slot) {
    Expression given = slot.on(object);
    Object written = given == null ? "" : given.text().strip();
    if (given == null && (object instanceof Connection || slot.attribute() == LINE_SECTION__Z0)) {
      return Reading.of(Value.of("common"), written);
    }
    EObject entry = given == null ? listEntry(node, object) : null;
    if (entry instanceof Wire && slot.attribute().getEContainingClass() == DIPOLE_SHAPE) {
      return Reading.of(Value.of("from its ends"), written);
    }
    Expression own = given != null ? given : slot.on(entry);
    Expression inherited = own != null ? own : slot.on(template(node, object));
    Expression expression = inherited != null ? inherited : slot.otherwise();
    if (expression == null) {
      return Reading.of(Value.of("empty"), written);
    }
    Kind kind = object instanceof Parameter ? kinds.of(Places.nameOf(object)) : slot.kind();
    try {
      Quantity quantity = expression.evaluate(scope);
      double number = kind.bare(quantity, scope);
      String text = text(expression, kind, quantity, number);
      return new Reading(
          new Value(text, OptionalDouble.of(number), unit(kind, quantity), true),
          written,
          Collections.disjoint(expression.names(), modulated)
              ? meant(kind, quantity, number)
              : expression.text().replaceAll("\\s", ""));
    } catch (ExpressionException | InvalidDesignException e) {
      return Reading.of(Value.of(expression.text().strip()), written);
    }
  }

  /** The element of a free list that an override changes. It comes before the array's dipole. */
  private static @Nullable EObject listEntry(Node node, EObject object) {
    if (object instanceof ElementOverride override
        && node instanceof Node.Child child
        && child.parent().object() instanceof FreeArray list
        && !list.getElements().isEmpty()) {
      return list.getElements()
          .get(Math.floorMod(override.getElement() - 1, list.getElements().size()));
    }
    return null;
  }

  /** The object from which an empty value comes. */
  private static @Nullable EObject template(Node node, EObject object) {
    if (node instanceof Node.Child child && child.parent().object() instanceof DipoleArray array) {
      if (object instanceof ElementOverride || object instanceof FreeElement) {
        return array.getDipole();
      }
      return object instanceof PairOverride ? array.getLine() : null;
    }
    return null;
  }

  private static String text(Expression expression, Kind kind, Quantity quantity, double number) {
    String written = expression.text().strip();
    var literal = expression.literal();
    if (literal.isEmpty()) {
      return written + " = " + withUnit(kind, quantity, number);
    }
    String symbol = literal.get().unit().symbol();
    if (symbol.isEmpty()) {
      return withUnit(kind, quantity, number);
    }
    // Decks give a dozen digits, which would hide the unit in a narrow column.
    return written.length() > LONGEST_LITERAL
        ? Numbers.brief(literal.get().value()) + " " + symbol
        : written;
  }

  private static String withUnit(Kind kind, Quantity quantity, double number) {
    String gap = kind == Kind.ANGLE ? "" : " ";
    return kind == Kind.FREQUENCY
        ? Numbers.hertz(number)
        : (Numbers.brief(number) + gap + unit(kind, quantity)).strip();
  }

  private static String unit(Kind kind, Quantity quantity) {
    return kind == Kind.LOSS && isPerLength(quantity) ? "dB/λ" : kind.bareUnit();
  }

  private static boolean isPerLength(Quantity quantity) {
    return quantity.dimension().is(Dimension.LOSS_PER_LENGTH);
  }

  /**
   * The bare number does not say all. A loss may be per length; a length is another one at another
   * frequency; and in a slow line a bare length is electrical while one with a unit is physical.
   */
  private Object meant(Kind kind, Quantity quantity, double number) {
    String digits = Numbers.significant(number, DIGITS);
    if (kind == Kind.LOSS) {
      return List.of(digits, isPerLength(quantity));
    }
    if (kind == Kind.LENGTH && number != 0) {
      String hertz = Numbers.significant(scope.frequency(), DIGITS);
      return List.of(digits, hertz, slowLines && quantity.isBare());
    }
    return digits;
  }
}
