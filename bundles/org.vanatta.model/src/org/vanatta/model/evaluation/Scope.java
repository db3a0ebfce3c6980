package org.vanatta.model.evaluation;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__NAME;
import static org.vanatta.model.design.DesignPackage.Literals.PARAMETER__VALUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.expression.Dimension;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Names;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Quantity;
import org.vanatta.model.expression.Spelling;

/**
 * The values of a design's parameters and slots at one moment. Each parameter is evaluated once.
 * Every method throws {@link InvalidDesignException} for the object that is at fault.
 *
 * <p>A slot is read from a chain of objects: the first that fills it counts, and where none does,
 * the slot's own default.
 */
public final class Scope implements Names {
  /** The name of the design frequency. */
  public static final String FREQUENCY = "frequency";

  /** The name of the wavelength at the design frequency. */
  public static final String WAVELENGTH = "wavelength";

  /** The deepest nesting of expressions through the parameters that they use. */
  private static final int MAX_DEPTH = 400;

  private final Design design;
  private final Map<String, Expression> overrides;
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<String, Quantity> values = new HashMap<>();
  private final List<String> underWay = new ArrayList<>();
  private int depth;

  /** The design as it stands. */
  public Scope(Design design) {
    this(design, Map.of());
  }

  /** The design with other values for some parameters, or for the frequency. */
  public Scope(Design design, Map<String, Expression> overrides) {
    this.design = design;
    this.overrides = overrides;
    for (Parameter parameter : design.getParameters()) {
      parameters.putIfAbsent(String.valueOf(parameter.getName()), parameter);
    }
  }

  /** Why a text cannot name a parameter, or null if it can. */
  public static @Nullable String nameFault(String name) {
    if (List.of(FREQUENCY, WAVELENGTH, "pi", "π").contains(name)) {
      return "the name '" + name + "' is predefined; choose another";
    }
    return Expression.isName(name)
        ? null
        : Spelling.quoted(name) + " is no name; use letters, digits and _, with a letter first";
  }

  /** Checks that a parameter has a name of its own and a value. */
  public void check(Parameter parameter) {
    String name = Places.nameOf(parameter);
    String fault = nameFault(name);
    if (fault == null && parameters.get(name) != parameter) {
      fault = "another parameter has this name; rename or remove one";
    }
    if (fault != null) {
      throw new InvalidDesignException(parameter, PARAMETER__NAME, fault);
    }
    valueOf(name);
  }

  @Override
  public synchronized Quantity valueOf(String name) {
    if (values.get(name) instanceof Quantity known) {
      return known;
    }
    if (underWay.contains(name)) {
      throw cycle(name);
    }
    underWay.add(name);
    try {
      Quantity value = compute(name);
      values.put(name, value);
      return value;
    } finally {
      underWay.removeLast();
    }
  }

  /** The design frequency in hertz. */
  public double frequency() {
    return valueOf(FREQUENCY).value();
  }

  private Quantity compute(String name) {
    if (name.equals(WAVELENGTH)) {
      return new Quantity(Quantity.SPEED_OF_LIGHT / frequency(), Dimension.LENGTH);
    }
    if (name.equals(FREQUENCY)) {
      return new Quantity(checkedFrequency(), Dimension.FREQUENCY);
    }
    if (parameters.get(name) instanceof Parameter parameter) {
      Expression expression = overrides.getOrDefault(name, parameter.getValue());
      return evaluate(expression, parameter, Slot.of(PARAMETER__VALUE));
    }
    List<String> known = new ArrayList<>(parameters.keySet());
    known.addAll(List.of(FREQUENCY, WAVELENGTH));
    throw new ExpressionException(
        "there is no parameter " + Spelling.quoted(name) + Spelling.hint(name, known));
  }

  private double checkedFrequency() {
    Slot slot = Slot.of(DESIGN__FREQUENCY);
    Expression given = overrides.getOrDefault(FREQUENCY, design.getFrequency());
    double hertz = bare(evaluate(given, design, slot), design, slot);
    if (hertz < 1e3 || hertz > 1e15) {
      throw new InvalidDesignException(
          design,
          DESIGN__FREQUENCY,
          Numbers.hertz(hertz) + " is outside 1 kHz to 1000 THz; give a unit, as in 3.21 GHz");
    }
    return hertz;
  }

  /** Blames the alphabetically first member, so that one cycle is one problem from any side. */
  private InvalidDesignException cycle(String name) {
    List<String> loop = new ArrayList<>(underWay.subList(underWay.indexOf(name), underWay.size()));
    Collections.rotate(loop, -loop.indexOf(Collections.min(loop)));
    loop.add(loop.getFirst());
    String cause =
        "it depends on itself (" + String.join(" → ", loop) + "); give one of these a number";
    return parameters.get(loop.getFirst()) instanceof Parameter parameter
        ? new InvalidDesignException(parameter, PARAMETER__VALUE, cause)
        : new InvalidDesignException(design, DESIGN__FREQUENCY, cause);
  }

  /** The value of a slot as a bare number: wavelengths, degrees, ohms, hertz, dB or dBm. */
  public double value(EAttribute attribute, @Nullable EObject... chain) {
    Slot slot = Slot.of(attribute);
    EObject holder = holder(slot, chain);
    return bare(evaluate(slot.on(holder), holder, slot), holder, slot);
  }

  /** The value of a slot that may be left empty. Its default does not apply. */
  public OptionalDouble optional(EAttribute attribute, @Nullable EObject... chain) {
    Slot slot = Slot.of(attribute);
    return slot.on(holder(slot, chain)) == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(value(attribute, chain));
  }

  /** The dimension with which a slot's value was given. */
  public Dimension dimension(EAttribute attribute, @Nullable EObject... chain) {
    Slot slot = Slot.of(attribute);
    EObject holder = holder(slot, chain);
    return evaluate(slot.on(holder), holder, slot).dimension();
  }

  private EObject holder(Slot slot, @Nullable EObject[] chain) {
    for (EObject object : chain) {
      if (object != null && slot.on(object) != null) {
        return object;
      }
    }
    return chain[0] instanceof EObject first ? first : design;
  }

  private synchronized Quantity evaluate(@Nullable Expression given, EObject holder, Slot slot) {
    Expression expression = given != null ? given : slot.otherwise();
    if (expression == null) {
      throw new InvalidDesignException(holder, slot.attribute(), "it is empty; give it a value");
    }
    depth += expression.nesting();
    try {
      if (depth > MAX_DEPTH) {
        throw new ExpressionException(
            "parameters build on each other more than " + MAX_DEPTH + " levels deep");
      }
      return expression.evaluate(this);
    } catch (ExpressionException e) {
      String cause = "in " + Spelling.quoted(expression.text()) + ", " + e.reason();
      throw new InvalidDesignException(holder, slot.attribute(), cause);
    } finally {
      depth -= expression.nesting();
    }
  }

  private double bare(Quantity quantity, EObject holder, Slot slot) {
    try {
      double value = slot.kind().bare(quantity, this);
      if (!slot.bound().admits(value)) {
        throw new ExpressionException(
            "it must be " + slot.bound().words() + ", not " + Numbers.brief(value));
      }
      return value;
    } catch (ExpressionException e) {
      Expression given = slot.on(holder);
      String source =
          given == null || given.names().isEmpty()
              ? ""
              : " (the value comes from " + Spelling.quoted(given.text()) + ")";
      throw new InvalidDesignException(holder, slot.attribute(), e.reason() + source);
    }
  }
}
