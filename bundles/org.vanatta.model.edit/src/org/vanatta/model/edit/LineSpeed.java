package org.vanatta.model.edit;

import static org.vanatta.model.design.DesignPackage.Literals.LINE__LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Line;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;

/** The velocity factor that turns the electrical length of a line into its physical one. */
public final class LineSpeed {
  private LineSpeed() {}

  /** The factor for a slot: 1 unless that is the length of a line. */
  public static double ofSlot(EObject object, EAttribute attribute, Scope scope) {
    if (!attribute.getName().equals("length")
        || !(object.eClass().getEStructuralFeature("velocityFactor")
            instanceof EAttribute factor)) {
      return 1;
    }
    try {
      return scope.value(factor, object, Inheritance.giver(object, factor));
    } catch (InvalidDesignException e) {
      return 1;
    }
  }

  /** The factor for a parameter: that of the first line whose length it is, or 1. */
  public static double ofParameter(Design design, String name, Scope scope) {
    List<Line> lines = new ArrayList<>();
    for (DipoleArray array : design.getArrays()) {
      Optional.ofNullable(array.getLine()).ifPresent(lines::add);
      lines.addAll(array.getPairs());
    }
    lines.addAll(design.getConnections());
    return lines.stream()
        .filter(line -> line.getLength() != null && line.getLength().text().strip().equals(name))
        .findFirst()
        .map(line -> ofSlot(line, LINE__LENGTH, scope))
        .orElse(1.0);
  }
}
