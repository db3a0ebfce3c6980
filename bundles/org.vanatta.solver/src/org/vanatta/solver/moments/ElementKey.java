package org.vanatta.solver.moments;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Wire;
import org.vanatta.solver.linalg.ComplexMatrix;

/**
 * All about a wire but its place and direction. Wires with equal keys share one element.
 *
 * <p>A stated number of modes gets the textbook's equal modes and terminals of no width. With the
 * automatic number a wire is modelled as NEC models it, which matters once it is fat: its flat ends
 * hold charge, its end segments are short, and its terminals are one NEC segment wide.
 *
 * @param modes odd, so that a mode peaks at the centre
 * @param necSegments of the NEC wire to follow, or 0 for the textbook's modes
 * @param refinement into how many parts each segment is then cut, to see how the answer converges
 */
record ElementKey(
    double length,
    double radius,
    List<DistributedLoad> loads,
    @Nullable Complex inputImpedance,
    List<Double> ports,
    int modes,
    int necSegments,
    int refinement) {

  static final int MOST_MODES = 2001;

  /** Eleven modes on a half-wave dipole. */
  private static final int SEGMENTS_PER_HALF_WAVE = 12;

  /** An end segment this share of one of NEC's holds as much charge; found by comparing the two. */
  private static final double END_SHARE = 2.0 / 3;

  /** Radii below which an end segment gathers more charge than a real end does. */
  private static final double SHORTEST_END = 5;

  private static final double LONGEST_END = 0.1;

  static ElementKey of(Wire wire, List<Double> ports, Model model, int modes, int refinement) {
    boolean automatic = model == Model.FULL_WAVE && modes == Geometry.AUTOMATIC;
    long count = automatic ? automaticSegments(wire) - 1 : model == Model.FULL_WAVE ? modes | 1 : 1;
    return new ElementKey(
        wire.length(),
        wire.radius(),
        wire.loads(),
        wire.inputImpedance(),
        ports,
        Math.clamp(count, -1, MOST_MODES + 2),
        automatic ? wire.necSegments() : 0,
        refinement);
  }

  /**
   * A short wire gets as many as a half-wave dipole, unless they would be hardly longer than it is
   * thick, where the thin-wire formulas fail. The count steps a little above the round lengths, so
   * that rounding in a half-wave dipole's length never changes it.
   */
  private static long automaticSegments(Wire wire) {
    double forLength = 2 * wire.length() * SEGMENTS_PER_HALF_WAVE;
    double forShape = Math.min(SEGMENTS_PER_HALF_WAVE, wire.length() / (3 * wire.radius()));
    double wanted = Math.min(Math.max(forLength, forShape), 2 * MOST_MODES);
    return 2 * Math.max(1, (long) (wanted / 2 + 0.87));
  }

  /** The heap that computing the element takes. */
  long bytes() {
    long size = (modes + ports.size() + 1L) * refinement;
    return 4 * ComplexMatrix.bytes(size, size);
  }

  Mesh mesh() {
    if (necSegments == 0) {
      return Mesh.of(length, 0, 0, ports, modes).refined(refinement);
    }
    // A flat end has the area of half a radius of wire, so the current runs that much further.
    double cap = radius / 2;
    double even = (length + radius) / (modes + 1);
    double end = Math.max(END_SHARE * length / necSegments, Math.min(SHORTEST_END * radius, even));
    end = modes < 5 ? 0 : Math.min(end, Math.min(2 * even, LONGEST_END));
    return Mesh.of(length, cap, end, ports, modes).refined(refinement);
  }

  Basis basis() {
    Basis modal = Basis.ofModes(mesh(), radius);
    return necSegments == 0 ? modal : WideTerminals.of(modal, length / necSegments);
  }
}
