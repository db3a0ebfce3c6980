package org.vanatta.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A straight thin wire: one dipole, or a parasitic element if it has no {@link Port}.
 *
 * @param axis the direction of positive current; it is normalised here
 * @param loads series impedance spread along the wire; loads that overlap add up
 * @param inputImpedance if given, it replaces the impedance that the wire alone in free space would
 *     show at its first port
 * @param segments how many it has in a NEC deck, or 0 for the {@link #necSegments usual} number
 */
public record Wire(
    Vec3 centre,
    Vec3 axis,
    double length,
    double radius,
    List<DistributedLoad> loads,
    @Nullable Complex inputImpedance,
    int segments) {

  private static final int SEGMENTS_PER_HALF_WAVE = 21;

  public Wire {
    axis = axis.unit();
    loads = List.copyOf(loads);
  }

  public Wire(
      Vec3 centre,
      Vec3 axis,
      double length,
      double radius,
      List<DistributedLoad> loads,
      @Nullable Complex inputImpedance) {
    this(centre, axis, length, radius, loads, inputImpedance, 0);
  }

  /** A perfectly conducting wire. */
  public Wire(Vec3 centre, Vec3 axis, double length, double radius) {
    this(centre, axis, length, radius, List.of(), null);
  }

  /**
   * The segments of the NEC wire that the full-wave model follows when its modes are automatic: the
   * terminals are one segment wide, and the charge at the ends is resolved as finely as there. The
   * usual number is odd, 21 a half wave or more, and leaves each segment two radii long.
   */
  public int necSegments() {
    if (segments > 0) {
      return segments;
    }
    double pairs = Math.max(0.5, length) * SEGMENTS_PER_HALF_WAVE - 0.3;
    return 2 * (int) Math.max(0, Math.min(Math.min(pairs, 1e6), length / (4 * radius) - 0.37)) + 1;
  }

  /** Whether it differs from another wire in nothing but its place and direction. */
  public boolean isLike(Wire other) {
    return length == other.length
        && radius == other.radius
        && segments == other.segments
        && loads.equals(other.loads)
        && Objects.equals(inputImpedance, other.inputImpedance);
  }

  /** With one more load along the whole wire, in ohms per wavelength. */
  public Wire withImpedancePerLength(Complex impedance) {
    return withLoad(new DistributedLoad(0, 1, impedance));
  }

  public Wire withLoad(DistributedLoad load) {
    List<DistributedLoad> all = new ArrayList<>(loads);
    all.add(load);
    return new Wire(centre, axis, length, radius, all, inputImpedance, segments);
  }

  public Wire withInputImpedance(@Nullable Complex impedance) {
    return new Wire(centre, axis, length, radius, loads, impedance, segments);
  }

  public Wire withSegments(int count) {
    return new Wire(centre, axis, length, radius, loads, inputImpedance, count);
  }

  /** The same wire in another place and direction. */
  public Wire placed(Vec3 newCentre, Vec3 newAxis) {
    return new Wire(newCentre, newAxis, length, radius, loads, inputImpedance, segments);
  }

  /** The point at a fraction of the length: 0 and 1 are the ends, and the axis points to 1. */
  public Vec3 pointAt(double fraction) {
    return centre.plus(axis.times((fraction - 0.5) * length));
  }

  /** Reflected point for point in the plane z = 0. Over ground it carries the opposite current. */
  public Wire mirrored() {
    return placed(
        new Vec3(centre.x(), centre.y(), 0 - centre.z()),
        new Vec3(axis.x(), axis.y(), 0 - axis.z()));
  }
}
