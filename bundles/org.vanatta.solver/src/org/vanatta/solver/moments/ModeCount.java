package org.vanatta.solver.moments;

import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Wire;

/** How many modes a wire gets. */
public final class ModeCount {
  /** The most modes on one wire. */
  public static final int LIMIT = 2001;

  private static final int SEGMENTS_PER_WAVELENGTH = 24;

  private ModeCount() {}

  /**
   * Always odd, so that a mode peaks at the centre.
   *
   * @param refinement multiplies the number of segments, to see how the answer converges
   */
  static int of(Wire wire, Model model, int modes, int refinement) {
    if (model != Model.FULL_WAVE) {
      return 1;
    }
    long segments = modes == Geometry.AUTOMATIC ? automatic(wire) : (modes | 1) + 1L;
    return (int) Math.min(segments * refinement - 1, LIMIT + 2);
  }

  private static long automatic(Wire wire) {
    double needed = wire.length() * SEGMENTS_PER_WAVELENGTH;
    double wanted = Math.min(12, wire.length() / (2 * wire.radius()));
    return 2 * (long) Math.ceil(Math.min(Math.max(needed, wanted), 2 * LIMIT) / 2 - 1e-9);
  }
}
