package org.vanatta.model.evaluation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Kind;

/**
 * An attribute that holds an expression, as the Ecore model annotates it.
 *
 * @param otherwise what applies while the attribute is empty and inherits nothing
 */
public record Slot(EAttribute attribute, Kind kind, Bound bound, @Nullable Expression otherwise) {
  /** The values that make sense in a slot. */
  public enum Bound {
    NONE("", value -> true),
    POSITIVE("above 0", value -> value > 0),
    NOT_NEGATIVE("0 or more", value -> value >= 0),
    FRACTION("between 0 and 1", value -> value > 0 && value < 1),
    SHARE("above 0 and at most 1", value -> value > 0 && value <= 1);

    private final String words;
    private final DoublePredicate test;

    Bound(String words, DoublePredicate test) {
      this.words = words;
      this.test = test;
    }

    /** Whether a bare value is allowed. */
    public boolean admits(double value) {
      return test.test(value);
    }

    String words() {
      return words;
    }
  }

  private static final Map<EStructuralFeature, Slot> SLOTS = new IdentityHashMap<>();

  static {
    for (EClassifier classifier : DesignPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        type.getEAttributes().forEach(Slot::register);
      }
    }
  }

  private static void register(EAttribute attribute) {
    EAnnotation annotation = attribute.getEAnnotation("urn:vanatta:slot");
    if (annotation != null) {
      String bound = annotation.getDetails().get("bound");
      String otherwise = annotation.getDetails().get("otherwise");
      SLOTS.put(
          attribute,
          new Slot(
              attribute,
              Kind.valueOf(annotation.getDetails().get("kind")),
              bound == null ? Bound.NONE : Bound.valueOf(bound),
              otherwise == null ? null : Expression.of(otherwise)));
    }
  }

  /** Whether a feature holds an expression. */
  public static boolean is(EStructuralFeature feature) {
    return SLOTS.containsKey(feature);
  }

  /** The slot of a feature that holds an expression. */
  public static Slot of(EStructuralFeature feature) {
    if (SLOTS.get(feature) instanceof Slot slot) {
      return slot;
    }
    throw new IllegalArgumentException(feature.getName() + " holds no expression");
  }

  /** All slots of an object, filled or not. */
  public static List<Slot> in(EObject object) {
    List<Slot> slots = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (is(attribute)) {
        slots.add(of(attribute));
      }
    }
    return slots;
  }

  /** The expression that an object holds here, or null where it has none or no such slot. */
  public @Nullable Expression on(@Nullable EObject object) {
    return object != null && attribute.getEContainingClass().isInstance(object)
        ? (Expression) object.eGet(attribute)
        : null;
  }
}
