package org.vanatta.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Spelling;

/** Puts objects and their changes into the user's words. */
final class Wording {
  private Wording() {}

  /**
   * What an object is called among its siblings.
   *
   * @param type its class, or a wider one where other designs have another kind in its place
   * @param number its place in its list from 1, or 0 where it needs none to be told apart
   */
  static String noun(EObject object, EClass type, int number) {
    String identity = Matching.identity(object);
    String kind = object instanceof DipoleArray ? "array" : Places.words(type);
    return switch (object) {
      case Parameter parameter -> identity.isEmpty() ? kind : identity;
      case DipoleTemplate template -> "dipole";
      case ElementOverride override -> "dipole " + identity;
      case PairOverride pair -> "line of dipole " + identity;
      case Connection connection -> "line from " + identity;
      case Variation variation -> "variation of " + identity;
      case Attachment attachment when Places.nameOf(object).isEmpty() -> kind + " " + identity;
      case DipoleArray array when number == 0 -> kind;
      default -> {
        if (!identity.isEmpty()) {
          yield kind + " " + Spelling.quoted(identity);
        }
        yield number == 0 ? kind : kind + " " + number;
      }
    };
  }

  /** A place within another, either of which may be empty. */
  static String within(String outer, String inner) {
    return outer.isEmpty() || inner.isEmpty() ? outer + inner : outer + ", " + inner;
  }

  /** A whole object in one line: "amplifier (gain 12 dB, direction forward)". */
  static String summary(Node node, EObject object, ValueReader reader) {

    List<String> details = new ArrayList<>();
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eIsSet(attribute) && !List.of("name", "notes").contains(attribute.getName())) {
        String text = reader.read(node, attribute.getName()).value().text();
        String words = Places.words(attribute);
        // A parameter is often named after what it sets: "count = 4" needs no second "count".
        details.add(
            attribute.isMany() || text.startsWith(words + " = ") ? text : words + " " + text);
      }
    }
    for (EObject child : object.eContents()) {
      if (child.eContainmentFeature().getName().equals("load")) {
        details.add(
            summary(new Node.Child(node, child.eContainmentFeature(), child), child, reader));
      }
    }
    if (object instanceof FreeArray list) {
      details.addFirst("elements " + list.getElements().size());
    }
    String kind = Places.words(object.eClass());
    return details.isEmpty() ? kind : kind + " (" + String.join(", ", details) + ")";
  }

  /** How a point moved, given both places in wavelengths: "moved by 0.01 λ along x". */
  static String move(double[] from, double[] to) {
    double square = 0;
    List<String> axes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double step = to[axis] - from[axis];
      square += step * step;
      if (Math.abs(step) > 1e-12) {
        axes.add(String.format(Locale.ROOT, "%s%c", step < 0 ? "-" : "+", "xyz".charAt(axis)));
      }
    }
    return axes.isEmpty()
        ? ""
        : "moved by "
            + Numbers.significant(Math.sqrt(square), 4)
            + " λ"
            + (axes.size() == 1 ? " toward " + axes.getFirst() : "");
  }
}
