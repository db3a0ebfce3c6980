package org.vanatta.ui.drawing;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE__Z;
import static org.vanatta.model.design.DesignPackage.Literals.ELEMENT_OVERRIDE__DX;
import static org.vanatta.model.design.DesignPackage.Literals.ELEMENT_OVERRIDE__DY;
import static org.vanatta.model.design.DesignPackage.Literals.ELEMENT_OVERRIDE__DZ;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__X1;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__X2;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Y1;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Y2;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Z1;
import static org.vanatta.model.design.DesignPackage.Literals.WIRE__Z2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.edit.Lengths;
import org.vanatta.model.edit.StructureEdits;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Vec3;
import org.vanatta.ui.session.DesignSession;

/**
 * Moves the selected dipoles as one gesture. One of a lattice gets an override, so that its array
 * stays parametric; one of a free list gets other coordinates.
 */
final class DipoleMove {
  private record Place(EObject object, EAttribute attribute) {}

  private static final List<EAttribute> SHIFT =
      List.of(ELEMENT_OVERRIDE__DX, ELEMENT_OVERRIDE__DY, ELEMENT_OVERRIDE__DZ);
  private static final List<EAttribute> CENTRE = List.of(DIPOLE__X, DIPOLE__Y, DIPOLE__Z);
  private static final List<EAttribute> ENDS =
      List.of(WIRE__X1, WIRE__Y1, WIRE__Z1, WIRE__X2, WIRE__Y2, WIRE__Z2);

  private final DesignSession session;
  private final Assembly layout;
  private final List<Element> elements;
  private final Map<Place, Optional<Expression>> before = new HashMap<>();
  private Vec3 last = Vec3.ZERO;

  DipoleMove(DesignSession session, Assembly layout) {
    this.session = session;
    this.layout = layout;
    elements =
        session.selectedDipoles().stream()
            .filter(wire -> wire < layout.elements().size())
            .map(layout.elements()::get)
            .toList();
  }

  /** Puts them this far, in wavelengths, from where they were when the gesture began. */
  void to(Vec3 shift) {
    if (elements.isEmpty() || shift.minus(last).norm() == 0) {
      return;
    }
    last = shift;
    List<EObject> moved = new ArrayList<>();
    String label = "Move " + (elements.size() == 1 ? elements.getFirst().label() : "Dipoles");
    session
        .history()
        .continueGesture(
            this, label, () -> elements.forEach(it -> move(it, shift).ifPresent(moved::add)));
    if (moved.size() == 1) {
      session.select(moved.getFirst(), null, session.selectedDipoles());
    }
  }

  private Optional<EObject> move(Element element, Vec3 shift) {
    Design design = session.design();
    if (element.free() instanceof FreeElement copy) {
      if (!(Problem.resolve(design, Problem.pathOf(copy)) instanceof FreeElement free)) {
        return Optional.empty();
      }
      add(free, free instanceof Dipole ? CENTRE : ENDS, layout.inArrayFrame(element, shift));
      return Optional.of(free);
    }
    if (!(Problem.resolve(design, element.arrayPath()) instanceof DipoleArray array)) {
      return Optional.empty();
    }
    ElementOverride override = StructureEdits.overrideOf(array, element.numberInArray());
    add(override, SHIFT, shift);
    return Optional.of(override);
  }

  private void add(EObject object, List<EAttribute> coordinates, Vec3 shift) {
    double[] parts = {shift.x(), shift.y(), shift.z()};
    for (int i = 0; i < coordinates.size(); i++) {
      EAttribute attribute = coordinates.get(i);
      Optional<Expression> base =
          before.computeIfAbsent(
              new Place(object, attribute),
              place -> Optional.ofNullable((Expression) object.eGet(attribute)));
      if (Math.abs(parts[i % 3]) > 1e-9) {
        object.eSet(
            attribute, Lengths.plus(base.orElse(Expression.of(0)), parts[i % 3], layout.scope()));
      } else {
        object.eSet(attribute, base.isPresent() ? base.get() : null);
      }
    }
  }
}
