package org.vanatta.solver;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A straight thin wire: one dipole, or a parasitic element if it has no {@link Port}.
 *
 * @param axis the direction of positive current; it is normalised here
 * @param loads series impedance spread along the wire; loads that overlap add up
 * @param inputImpedance if given, it replaces the impedance that the wire alone in free space would
 *     show at its first port
 */
public record Wire(
    Vec3 centre,
    Vec3 axis,
    double length,
    double radius,
    List<DistributedLoad> loads,
    @Nullable Complex inputImpedance) {

  public Wire {
    axis = axis.unit();
    loads = List.copyOf(loads);
  }

  /** A perfectly conducting wire. */
  public Wire(Vec3 centre, Vec3 axis, double length, double radius) {
    this(centre, axis, length, radius, List.of(), null);
  }

  /** With one more load along the whole wire, in ohms per wavelength. */
  public Wire withImpedancePerLength(Complex impedance) {
    return withLoad(new DistributedLoad(0, 1, impedance));
  }

  public Wire withLoad(DistributedLoad load) {
    List<DistributedLoad> all = new ArrayList<>(loads);
    all.add(load);
    return new Wire(centre, axis, length, radius, all, inputImpedance);
  }

  public Wire withInputImpedance(@Nullable Complex impedance) {
    return new Wire(centre, axis, length, radius, loads, impedance);
  }

  /** The point at a fraction of the length: 0 and 1 are the ends, and the axis points to 1. */
  public Vec3 pointAt(double fraction) {
    return centre.plus(axis.times((fraction - 0.5) * length));
  }

  /** Reflected point for point in the plane z = 0. Over ground it carries the opposite current. */
  public Wire mirrored() {
    Vec3 place = new Vec3(centre.x(), centre.y(), 0 - centre.z());
    Vec3 direction = new Vec3(axis.x(), axis.y(), 0 - axis.z());
    return new Wire(place, direction, length, radius, loads, inputImpedance);
  }
}
