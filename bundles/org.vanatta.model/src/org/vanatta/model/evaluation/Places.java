package org.vanatta.model.evaluation;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.expression.Spelling;

/** Names the places of a design in the user's terms: "array 'row', line, length". */
public final class Places {
  private Places() {}

  /** An object, and optionally one of its features. */
  public static String of(EObject object, @Nullable EStructuralFeature feature) {
    if (feature == null || feature == DesignPackage.Literals.PARAMETER__VALUE) {
      return of(object);
    }
    return object instanceof Design ? words(feature) : of(object) + ", " + words(feature);
  }

  /** An object with the objects around it. */
  public static String of(EObject object) {
    EObject parent = object.eContainer();
    return parent == null || parent instanceof Design
        ? alone(object)
        : of(parent) + ", " + alone(object);
  }

  /** The name of a class or feature as words in lower case: "velocity factor". */
  public static String words(ENamedElement element) {
    return element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** The name that the user gave an object, or empty text. */
  public static String nameOf(EObject object) {
    EStructuralFeature name = object.eClass().getEStructuralFeature("name");
    return name != null && object.eGet(name) instanceof String text ? text : "";
  }

  private static String alone(EObject object) {
    return switch (object) {
      case Design design -> "design";
      case ElementOverride override -> "element " + override.getElement();
      case PairOverride pair -> "line of element " + pair.getElement();
      case DipoleTemplate template -> "dipole";
      case DipoleArray array -> identified("array", array);
      default -> identified(words(object.eClass()), object);
    };
  }

  private static String identified(String noun, EObject object) {
    String name = nameOf(object);
    if (!name.isEmpty()) {
      return noun + " " + Spelling.quoted(name);
    }
    EObject parent = object.eContainer();
    return parent != null
            && parent.eGet(object.eContainingFeature()) instanceof List<?> siblings
            && siblings.size() > 1
        ? noun + " " + (siblings.indexOf(object) + 1)
        : noun;
  }
}
