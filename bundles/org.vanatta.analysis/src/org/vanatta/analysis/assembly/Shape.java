package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__CONDUCTIVITY;
import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__INPUT_REACTANCE;
import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__INPUT_RESISTANCE;
import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__RADIUS;
import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__SEGMENTS;
import static org.vanatta.model.design.DesignPackage.Literals.CONDUCTOR__TERMINAL;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_SHAPE__AXIS_X;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_SHAPE__AXIS_Y;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_SHAPE__AXIS_Z;
import static org.vanatta.model.design.DesignPackage.Literals.DIPOLE_SHAPE__LENGTH;
import static org.vanatta.model.design.DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_PER;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Load;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/**
 * A wire before it is put in its place.
 *
 * @param wire at the origin, with its axis in the frame of its site, in wavelengths of the wave
 * @param terminal where its terminals are, as a fraction of its length
 */
record Shape(Wire wire, double terminal) {
  private static final double SMALLEST = 1e-9;
  private static final double LONGEST = 1000;

  static Shape of(
      Conditions conditions,
      DipoleArray array,
      @Nullable FreeElement free,
      @Nullable ElementOverride override) {
    Scope scope = conditions.scope();
    EObject owner = override != null ? override : free != null ? free : array;
    Vec3 axis;
    double length;
    if (free instanceof org.vanatta.model.design.Wire ends) {
      Vec3 span = FreeList.span(ends, scope);
      boolean turned =
          Slot.of(DIPOLE_SHAPE__AXIS_X).on(override) != null
              || Slot.of(DIPOLE_SHAPE__AXIS_Y).on(override) != null
              || Slot.of(DIPOLE_SHAPE__AXIS_Z).on(override) != null;
      axis = turned ? axis(scope, override) : span;
      length = scope.optional(DIPOLE_SHAPE__LENGTH, override).orElse(span.norm());
    } else {
      axis = axis(scope, override, free, array.getDipole());
      length = scope.value(DIPOLE_SHAPE__LENGTH, override, free, array.getDipole());
    }
    @Nullable EObject[] chain = {override, free, array.getDipole()};
    double ratio = conditions.ratio();
    double radius = scope.value(CONDUCTOR__RADIUS, chain) * ratio;
    checkSize(owner, axis, length * ratio, radius);

    List<DistributedLoad> loads = new ArrayList<>();
    OptionalDouble conductivity = scope.optional(CONDUCTOR__CONDUCTIVITY, chain);
    if (conductivity.isPresent()) {
      Complex skin =
          DistributedLoad.skinEffect(conductivity.getAsDouble(), radius, conditions.frequencyHz());
      loads.add(new DistributedLoad(0, 1, skin));
    }
    if (free != null && free.getDistributedLoad() instanceof Load spread) {
      double per = scope.value(FREE_ELEMENT__DISTRIBUTED_PER, free) * ratio;
      loads.add(new DistributedLoad(0, 1, new Impedances(conditions).of(spread).times(1 / per)));
    }
    // The gap at the terminals is hardware too, so the segments are those of the design frequency.
    int usual = new Wire(Vec3.ZERO, axis, length, radius / ratio).necSegments();
    int segments = (int) scope.optional(CONDUCTOR__SEGMENTS, chain).orElse(usual);
    Wire wire =
        new Wire(
            Vec3.ZERO, axis, length * ratio, radius, loads, given(scope, owner, chain), segments);
    return new Shape(wire, scope.value(CONDUCTOR__TERMINAL, chain));
  }

  private static Vec3 axis(Scope scope, @Nullable EObject... chain) {
    return Vectors.of(
        scope, DIPOLE_SHAPE__AXIS_X, DIPOLE_SHAPE__AXIS_Y, DIPOLE_SHAPE__AXIS_Z, chain);
  }

  private static @Nullable Complex given(Scope scope, EObject owner, @Nullable EObject[] chain) {
    OptionalDouble resistance = scope.optional(CONDUCTOR__INPUT_RESISTANCE, chain);
    OptionalDouble reactance = scope.optional(CONDUCTOR__INPUT_REACTANCE, chain);
    if (resistance.isPresent()) {
      return new Complex(resistance.getAsDouble(), reactance.orElse(0));
    }
    if (reactance.isPresent()) {
      throw new InvalidDesignException(
          owner, null, "an input reactance is given without an input resistance; give both");
    }
    return null;
  }

  private static void checkSize(EObject owner, Vec3 axis, double length, double radius) {
    String fault = null;
    if (!(length >= SMALLEST && length <= LONGEST)) {
      fault =
          "the wire is "
              + Numbers.brief(length)
              + " λ long; make it longer than 0 and at most 1000 λ";
    } else if (!(axis.norm() > 0 && Double.isFinite(axis.norm()))) {
      fault = "the axis of the dipole has no direction; give one such as (0, 1, 0)";
    } else if (radius < SMALLEST * SMALLEST || radius > length) {
      fault =
          "a radius of "
              + Numbers.brief(radius)
              + " λ does not fit a wire that is "
              + Numbers.brief(length)
              + " λ long; keep it well under the length";
    }
    if (fault != null) {
      throw new InvalidDesignException(owner, null, fault);
    }
  }
}
