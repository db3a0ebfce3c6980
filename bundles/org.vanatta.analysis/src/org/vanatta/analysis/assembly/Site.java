package org.vanatta.analysis.assembly;

import org.vanatta.solver.Vec3;

/**
 * A place of a lattice, in the frame of its array and in wavelengths of the design.
 *
 * @param up the local y axis, along which a dipole lies unless it is turned
 * @param outward the local z axis
 * @param mate the index of the site that the wiring joins it to, or {@link #NO_MATE}
 */
record Site(Vec3 position, Vec3 up, Vec3 outward, int mate) {
  static final int NO_MATE = -1;

  static Site flat(Vec3 position, int mate) {
    return new Site(position, Vec3.Y, Vec3.Z, mate);
  }

  /** A direction of the local frame in the frame of the array. */
  Vec3 direction(Vec3 local) {
    return up.cross(outward)
        .times(local.x())
        .plus(up.times(local.y()))
        .plus(outward.times(local.z()));
  }
}
