package org.vanatta.model.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.Conductor;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Expression;

/**
 * What applies while a slot is empty.
 *
 * @param source where the value comes from, in words
 */
public record Inheritance(Expression value, String source) {
  /** The inherited or the default value of a slot, if it has one. */
  public static Optional<Inheritance> of(EObject object, EAttribute attribute) {
    Slot slot = Slot.of(attribute);
    EObject giver = giver(object, attribute);
    if (giver != null && slot.on(giver) instanceof Expression value) {
      return Optional.of(new Inheritance(value, "from " + Places.of(giver)));
    }
    return slot.otherwise() instanceof Expression value
        ? Optional.of(new Inheritance(value, "the default"))
        : Optional.empty();
  }

  static @Nullable EObject giver(EObject object, EAttribute attribute) {
    EObject parent = object.eContainer();
    return switch (object) {
      case DipoleTemplate template -> null;
      case Conductor wire when parent instanceof DipoleArray array -> array.getDipole();
      case PairOverride pair when parent instanceof DipoleArray array -> array.getLine();
      case Connection line when parent instanceof Design design && design.getArrays().size() == 1 ->
          design.getArrays().getFirst().getLine();
      default -> null;
    };
  }
}
