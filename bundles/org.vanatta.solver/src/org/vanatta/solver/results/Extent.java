package org.vanatta.solver.results;

import java.util.function.UnaryOperator;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.Wire;

/**
 * A ball about the wires and their images. Seen from its centre, their field turns by at most k ·
 * radius for each radian of direction, which says how finely a pattern must be sampled.
 */
record Extent(Vec3 centre, double radius) {
  static Extent of(Geometry geometry) {
    return of(geometry, offset -> offset);
  }

  /** For directions that turn about an axis; lengths along the axis do not count. */
  static Extent about(Geometry geometry, Vec3 axis) {
    return of(geometry, offset -> offset.cross(axis));
  }

  /** For the directions of a cut in θ. */
  static Extent inCutOf(Geometry geometry, Wave wave) {
    return about(geometry, new Wave(90, wave.phi() + 90, wave.polarization()).direction());
  }

  private static Extent of(Geometry geometry, UnaryOperator<Vec3> seen) {
    Vec3 sum = Vec3.ZERO;
    for (Wire wire : geometry.wires()) {
      sum = sum.plus(wire.centre());
    }
    Vec3 mean = sum.times(1.0 / geometry.wires().size());
    Vec3 centre = geometry.ground() ? new Vec3(mean.x(), mean.y(), 0) : mean;
    double radius = 0;
    for (Wire wire : geometry.wires()) {
      radius = Math.max(radius, seen.apply(wire.pointAt(0).minus(centre)).norm());
      radius = Math.max(radius, seen.apply(wire.pointAt(1).minus(centre)).norm());
    }
    return new Extent(centre, radius);
  }

  /** In radians of phase for a radian of direction; the 1 is the turning of the polarisation. */
  double bandwidth() {
    return FreeSpace.WAVENUMBER * radius + 1;
  }
}
