package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.ATTACHMENT__ELEMENT;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__FROM;
import static org.vanatta.model.design.DesignPackage.Literals.CONNECTION__TO;
import static org.vanatta.model.design.DesignPackage.Literals.MEASURED_LOAD__NETWORK;
import static org.vanatta.model.design.DesignPackage.Literals.MEASURED_TWO_PORT__NETWORK;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.Places;

/** Renames an object together with every place that refers to it by name. */
public final class NameEdits {
  private static final List<EAttribute> ELEMENTS =
      List.of(CONNECTION__FROM, CONNECTION__TO, ATTACHMENT__ELEMENT);
  private static final List<EAttribute> NETWORKS =
      List.of(MEASURED_LOAD__NETWORK, MEASURED_TWO_PORT__NETWORK);

  private NameEdits() {}

  /** Gives a name to an object that can have one. An empty name leaves the references alone. */
  public static void rename(Design design, EObject object, String name) {
    if (object instanceof Parameter parameter) {
      ParameterEdits.rename(design, parameter, name);
      return;
    }
    String former = Places.nameOf(object);
    object.eSet(object.eClass().getEStructuralFeature("name"), name.isEmpty() ? null : name);
    if (former.isEmpty() || name.isEmpty()) {
      return;
    }
    switch (object) {
      case DipoleArray array -> follow(design, ELEMENTS, former, "\\.\\d+", name);
      case FreeElement wire -> follow(design, ELEMENTS, former, "", name);
      case NetworkData data -> follow(design, NETWORKS, former, "", name);
      default -> {}
    }
  }

  /** Rewrites the attributes that hold the former name followed by what a pattern matches. */
  static void follow(
      Design design, List<EAttribute> attributes, String former, String rest, String name) {
    for (EObject user : ParameterEdits.everything(design)) {
      for (EAttribute attribute : attributes) {
        if (attribute.getEContainingClass().isInstance(user)
            && user.eGet(attribute) instanceof String text
            && text.strip().matches(Pattern.quote(former) + rest)) {
          user.eSet(attribute, name + text.strip().substring(former.length()));
        }
      }
    }
  }
}
