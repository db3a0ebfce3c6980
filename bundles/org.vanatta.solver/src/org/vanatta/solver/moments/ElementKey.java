package org.vanatta.solver.moments;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.solver.Complex;
import org.vanatta.solver.DistributedLoad;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Wire;

/**
 * All about a wire but its place and direction. Wires with equal keys share one element.
 *
 * @param modes odd, so that a mode peaks at the centre
 * @param capped whether the flat ends hold charge, as they do in NEC. An end has the area of half a
 *     radius of wire, so the current runs that much further.
 */
record ElementKey(
    double length,
    double radius,
    List<DistributedLoad> loads,
    @Nullable Complex inputImpedance,
    List<Double> ports,
    int modes,
    boolean capped) {

  static final int MOST_MODES = 2001;

  /** Eleven modes on a half-wave dipole. */
  private static final int SEGMENTS_PER_HALF_WAVE = 12;

  /**
   * A stated number of modes gets the textbook formulas; the automatic one also gets end caps.
   *
   * @param refinement multiplies the number of segments, to see how the answer converges
   */
  static ElementKey of(Wire wire, List<Double> ports, Model model, int modes, int refinement) {
    boolean automatic = model == Model.FULL_WAVE && modes == Geometry.AUTOMATIC;
    long segments = automatic ? automaticSegments(wire) : (modes | 1) + 1L;
    long count = model == Model.FULL_WAVE ? segments * refinement - 1 : 1;
    return new ElementKey(
        wire.length(),
        wire.radius(),
        wire.loads(),
        wire.inputImpedance(),
        ports,
        Math.clamp(count, -1, MOST_MODES + 2),
        automatic);
  }

  /**
   * A short wire gets as many as a half-wave dipole, unless they would be shorter than it is thick,
   * where the thin-wire formulas fail. The count steps a little above the round lengths, so that
   * rounding in a half-wave dipole's length never changes it.
   */
  private static long automaticSegments(Wire wire) {
    double forLength = 2 * wire.length() * SEGMENTS_PER_HALF_WAVE;
    double forShape = Math.min(SEGMENTS_PER_HALF_WAVE, wire.length() / (3 * wire.radius()));
    double wanted = Math.min(Math.max(forLength, forShape), 2 * MOST_MODES);
    return 2 * Math.max(1, (long) (wanted / 2 + 0.87));
  }

  Mesh mesh() {
    return Mesh.of(length, capped ? radius / 2 : 0, ports, modes);
  }
}
