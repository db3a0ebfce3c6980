package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.MEASUREMENT__AXIS;
import static org.vanatta.model.design.DesignPackage.Literals.MODULATION__PARAMETER;
import static org.vanatta.model.design.DesignPackage.Literals.MODULATION__STATES;
import static org.vanatta.model.design.DesignPackage.Literals.VARIATION__PARAMETER;
import static org.vanatta.model.design.DesignPackage.Literals.VARIATION__RANGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;

/** Changes to the parameters of a design that keep every use of them right. */
public final class ParameterEdits {
  /** The attributes that name a parameter in plain text. */
  private static final List<EAttribute> REFERENCES =
      List.of(VARIATION__PARAMETER, MODULATION__PARAMETER, MEASUREMENT__AXIS);

  /** The attributes that hold expressions between commas, colons or comparisons. */
  private static final List<EAttribute> LISTS = List.of(VARIATION__RANGE, MODULATION__STATES);

  private ParameterEdits() {}

  /** The parameter of a name. */
  public static Optional<Parameter> named(Design design, String name) {
    return design.getParameters().stream().filter(each -> name.equals(each.getName())).findFirst();
  }

  /** Gives a value to a parameter or to the frequency. A name that is gone is passed over. */
  public static void set(Design design, String name, Expression value) {
    if (name.equals(Scope.FREQUENCY)) {
      design.setFrequency(value);
    } else {
      named(design, name).ifPresent(parameter -> parameter.setValue(value));
    }
  }

  /** Why a text cannot name a further parameter, or null if it can. */
  public static @Nullable String nameFault(Design design, String name) {
    return named(design, name).isPresent()
        ? "another parameter has this name"
        : Scope.nameFault(name);
  }

  /** A name like the given one that no parameter has yet. */
  public static String freeName(Design design, String stem) {
    String base = Expression.isName(stem) ? stem : "value";
    String name = base;
    for (int number = 2; nameFault(design, name) != null; number++) {
      name = base + number;
    }
    return name;
  }

  /** Adds a parameter. */
  public static Parameter add(Design design, String name, Expression value) {
    Parameter parameter = DesignFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    design.getParameters().add(parameter);
    return parameter;
  }

  /** Renames a parameter in itself, in every expression and in every study. */
  public static void rename(Design design, Parameter parameter, String name) {
    String former = Places.nameOf(parameter);
    boolean meant = isMeant(design, parameter);
    parameter.setName(name);
    if (meant) {
      rewrite(design, former, expression -> expression.renamed(former, name));
      NameEdits.follow(design, REFERENCES, former, "", name);
    }
  }

  /** Removes a parameter. Its value takes its place wherever it was used. */
  public static void remove(Design design, Parameter parameter) {
    String name = Places.nameOf(parameter);
    Expression value = parameter.getValue();
    boolean meant = isMeant(design, parameter);
    design.getParameters().remove(parameter);
    if (meant && value != null && !value.names().contains(name)) {
      String inside = "(" + value.text() + ")";
      rewrite(
          design, name, use -> use.text().strip().equals(name) ? value : use.renamed(name, inside));
    }
  }

  /** Moves the value of a slot, its own or the one it inherits, into a new parameter. */
  public static Parameter extract(
      Design design, EObject object, EAttribute attribute, String name) {
    Expression value =
        Slot.of(attribute).on(object) instanceof Expression own
            ? own
            : Inheritance.of(object, attribute).map(Inheritance::value).orElse(Expression.of(0));
    Parameter parameter = add(design, name, value);
    parameter.setDescription(Labels.description(attribute));
    object.eSet(attribute, Expression.of(name));
    return parameter;
  }

  /** A second parameter of one name, or one named like the frequency, is not what uses mean. */
  private static boolean isMeant(Design design, Parameter parameter) {
    String name = Places.nameOf(parameter);
    return Scope.nameFault(name) == null && named(design, name).equals(Optional.of(parameter));
  }

  private static void rewrite(Design design, String name, UnaryOperator<Expression> change) {
    Pattern word =
        Pattern.compile(
            "(?<![\\p{L}\\d_.])(?<!\\d\\s)" + Pattern.quote(name) + "(?![\\p{L}\\d_(])");
    String replacement = Matcher.quoteReplacement(change.apply(Expression.of(name)).text());
    for (EObject object : everything(design)) {
      for (Slot slot : Slot.in(object)) {
        if (slot.on(object) instanceof Expression use && use.names().contains(name)) {
          object.eSet(slot.attribute(), change.apply(use));
        }
      }
      for (EAttribute attribute : LISTS) {
        if (attribute.getEContainingClass().isInstance(object)
            && object.eGet(attribute) instanceof String text) {
          object.eSet(attribute, word.matcher(text).replaceAll(replacement));
        }
      }
    }
  }

  static List<EObject> everything(Design design) {
    List<EObject> objects = new ArrayList<>(List.of(design));
    design.eAllContents().forEachRemaining(objects::add);
    return objects;
  }
}
