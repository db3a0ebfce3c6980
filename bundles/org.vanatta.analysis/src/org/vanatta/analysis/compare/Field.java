package org.vanatta.analysis.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.evaluation.Places;

/**
 * Attributes that are compared as one value: a single one, or the coordinates of a vector.
 *
 * @param names the names of the attributes, since matched objects may be of different classes
 * @param point whether it is a place in space, whose change is a move
 */
record Field(String label, List<String> names, boolean point) {
  private static final List<Field> VECTORS =
      List.of(
          new Field("position", List.of("x", "y", "z"), true),
          new Field("offset", List.of("dx", "dy", "dz"), true),
          new Field("start", List.of("x1", "y1", "z1"), true),
          new Field("end", List.of("x2", "y2", "z2"), true),
          new Field("centre", List.of("originX", "originY", "originZ"), true),
          new Field("direction", List.of("axisX", "axisY", "axisZ"), false),
          new Field("rotation", List.of("rotationX", "rotationY", "rotationZ"), false));

  private static final Set<String> DESCRIPTIVE =
      Set.of("name", "notes", "description", "source", "minimum", "maximum");

  /** The fields that at least one of the objects fills, in the order of the model. */
  static Set<Field> filledIn(List<EObject> objects) {
    Set<Field> fields = new LinkedHashSet<>();
    for (EObject object : objects) {
      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        if (object.eIsSet(attribute)
            && attribute != DesignPackage.Literals.DESIGN__FORMAT_VERSION) {
          fields.add(of(attribute));
        }
      }
    }
    return fields;
  }

  private static Field of(EAttribute attribute) {
    String name = attribute.getName();
    String label =
        attribute == DesignPackage.Literals.PARAMETER__VALUE ? "" : Places.words(attribute);
    return VECTORS.stream()
        .filter(vector -> vector.names.contains(name))
        .findFirst()
        .orElse(new Field(label, List.of(name), false));
  }

  /** Whether it has no part in the result. */
  boolean isDescriptive() {
    return DESCRIPTIVE.contains(names.getFirst());
  }

  /** Whether it is the whole object that moves with this point, and not one end of it. */
  boolean movesAll() {
    return point && !label.equals("start") && !label.equals("end");
  }
}
