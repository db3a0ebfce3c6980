package org.vanatta.solver.moments;

import org.vanatta.solver.SolverException;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.moments.Unknowns.Family;

/**
 * The impedance blocks between pairs of radiators, remembered by their offset, which on a lattice
 * comes up again and again. Offsets are rounded before use, so that a remembered block is the very
 * one that would be computed. One thread owns an instance.
 */
final class PairBlocks {
  /** Steps of an offset in a wavelength. */
  private static final double GRID = 0x1p42;

  private static final double PARALLEL = 1e-20;

  /** Ends that meet within rounding do not overlap. */
  private static final double TOUCHING = 1 - 1e-9;

  private final Unknowns unknowns;
  private final Coupling coupling = new Coupling();
  private final FarCoupling farCoupling = new FarCoupling();
  private final long[] keys;
  private final double[][] blocks;
  private final int shift;

  PairBlocks(Unknowns unknowns) {
    this.unknowns = unknowns;
    int radiators = unknowns.radiators();
    int slots =
        Integer.highestOneBit(Math.clamp(radiators * (radiators < 16 ? 2L : 16L), 2, 1 << 16));
    keys = new long[4 * slots];
    blocks = new double[slots][];
    shift = Long.numberOfLeadingZeros(slots - 1L);
  }

  /** The block stays valid until the next call; its layout is that of {@link Coupling}. */
  double[] between(int wire, int radiator) {
    Family first = unknowns.families().get(unknowns.familyOf(wire));
    Family second = unknowns.families().get(unknowns.familyOf(radiator));
    Vec3 offset = unknowns.centreOf(radiator).minus(unknowns.centreOf(wire));
    Vec3 normal = first.axis().cross(second.axis());
    boolean parallel = normal.dot(normal) < PARALLEL;
    long x = snap(parallel ? offset.cross(first.axis()).norm() : offset.x());
    long y = snap(parallel ? 0 : offset.y());
    long z = snap(parallel ? offset.dot(first.axis()) : offset.z());
    long pair = (unknowns.familyOf(wire) + 1L) << 32 | unknowns.familyOf(radiator);
    int slot = (int) (mix(mix(mix(mix(pair) + x) + y) + z) >>> shift);
    int at = 4 * slot;
    if (keys[at] == pair && keys[at + 1] == x && keys[at + 2] == y && keys[at + 3] == z) {
      return blocks[slot];
    }
    int length = 2 * first.basis().size() * second.basis().size();
    if (keys[at] == 0 || blocks[slot].length != length) {
      blocks[slot] = new double[length];
    }
    Vec3 rounded = new Vec3(x / GRID, y / GRID, z / GRID);
    int sense = first.axis().dot(second.axis()) > 0 ? 1 : -1;
    if (first.basis().points() instanceof PointSources from
        && second.basis().points() instanceof PointSources to
        && from.isFarFrom(to, rounded.norm())) {
      // The offset of parallel wires is given in a frame in which the first lies along z.
      Vec3 axis1 = parallel ? Vec3.Z : first.axis();
      Vec3 axis2 = parallel ? Vec3.Z.times(sense) : second.axis();
      farCoupling.between(from, axis1, to, axis2, rounded, blocks[slot]);
    } else if (parallel) {
      double rho = separation(wire, first.basis(), second.basis(), x / GRID, z / GRID);
      coupling.parallel(first.basis(), second.basis(), rho, z / GRID, sense, blocks[slot]);
    } else {
      coupling.skew(
          first.basis(), first.axis(), second.basis(), second.axis(), rounded, blocks[slot]);
    }
    keys[at] = pair;
    keys[at + 1] = x;
    keys[at + 2] = y;
    keys[at + 3] = z;
    return blocks[slot];
  }

  /** The ρ for parallel wires. Where only their end caps overlap, it is that of the surface. */
  private static double separation(int wire, Basis first, Basis second, double rho, double z) {
    double radius = Math.max(first.radius(), second.radius());
    if (rho >= radius
        || 2 * Math.abs(z) >= (first.mesh().span() + second.mesh().span()) * TOUCHING) {
      return Math.max(rho, Coupling.ON_AXIS);
    }
    if (2 * Math.abs(z) < (first.mesh().length() + second.mesh().length()) * TOUCHING) {
      throw new SolverException(
          SolverException.Kind.INVALID, wire, "It runs inside another wire. Move them apart.");
    }
    return radius;
  }

  private static long snap(double distance) {
    return (long) Math.rint(distance * GRID);
  }

  private static long mix(long value) {
    return (value ^ value >>> 29) * 0x9E3779B97F4A7C15L;
  }
}
