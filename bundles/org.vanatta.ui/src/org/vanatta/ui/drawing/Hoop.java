package org.vanatta.ui.drawing;

import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_Z;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.model.design.CircularArray;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.SphericalArray;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.solver.Vec3;

/** The circle that a row of a ring, cylinder or sphere stands on, which shows the eye the shape. */
record Hoop(Vec3 centre, Vec3 axis, Vec3 spoke) {
  /** Those of all curved arrays. */
  static List<Hoop> of(Assembly assembly) {
    Map<List<Object>, Hoop> rows = new LinkedHashMap<>();
    Map<DipoleArray, Hoop> frames = new HashMap<>();
    for (Element element : assembly.elements()) {
      DipoleArray array = element.array();
      if ((array instanceof CircularArray || array instanceof SphericalArray)
          && element.override() == null) {
        Hoop frame = frames.computeIfAbsent(array, key -> frame(assembly, element));
        Vec3 offset = element.wire().centre().minus(frame.centre);
        double along = offset.dot(frame.axis);
        Vec3 rise = frame.axis.times(along);
        rows.putIfAbsent(
            List.of(array, Math.round(along * 20)),
            new Hoop(frame.centre.plus(rise), frame.axis, offset.minus(rise)));
      }
    }
    return List.copyOf(rows.values());
  }

  /** The origin of an element's array, and its own y axis, which the rows go around. */
  private static Hoop frame(Assembly assembly, Element element) {
    Scope scope = assembly.scope();
    DipoleArray array = element.array();
    return new Hoop(
        new Vec3(
            scope.value(DIPOLE_ARRAY__ORIGIN_X, array),
            scope.value(DIPOLE_ARRAY__ORIGIN_Y, array),
            scope.value(DIPOLE_ARRAY__ORIGIN_Z, array)),
        new Vec3(
            assembly.inArrayFrame(element, Vec3.X).y(),
            assembly.inArrayFrame(element, Vec3.Y).y(),
            assembly.inArrayFrame(element, Vec3.Z).y()),
        Vec3.ZERO);
  }

  Vec3 at(double degrees) {
    return centre.plus(spoke.rotated(axis, degrees));
  }
}
