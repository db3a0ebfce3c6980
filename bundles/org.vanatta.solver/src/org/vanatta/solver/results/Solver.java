package org.vanatta.solver.results;

import org.vanatta.solver.Complex;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Reflector;
import org.vanatta.solver.Wire;
import org.vanatta.solver.moments.Layout;
import org.vanatta.solver.moments.Structures;

/**
 * The way into the solver. The geometries used last are kept, so that a change of line or load
 * solves only a system the size of the terminals.
 *
 * <p>Any computation may throw a {@link org.vanatta.solver.SolverException}, and a {@link
 * java.util.concurrent.CancellationException} once its {@link Progress} is cancelled.
 */
public final class Solver {
  private Solver() {}

  public static Solution solve(Reflector reflector) {
    return solve(reflector, Progress.NONE);
  }

  /** The solution goes on using {@code progress}; see {@link Solution#withProgress}. */
  public static Solution solve(Reflector reflector, Progress progress) {
    return prepare(reflector.geometry(), progress).connect(reflector.network(), progress);
  }

  /** Fills the impedance matrix and reduces it to the terminals. */
  public static PreparedGeometry prepare(Geometry geometry, Progress progress) {
    return new PreparedGeometry(Structures.of(geometry, 1, progress));
  }

  /**
   * The input impedance of one dipole alone in free space, which is what tuning refers to.
   *
   * @param position of its terminals, as in {@link org.vanatta.solver.Port}
   * @param modes as in {@link Geometry}
   */
  public static Complex inputImpedance(Wire wire, double position, Model model, int modes) {
    return Layout.inputImpedance(wire, position, model, modes);
  }

  /** The bytes of heap that solving a geometry takes, without solving it. */
  public static long memoryEstimate(Geometry geometry) {
    return Structures.bytes(geometry);
  }

  /** Lets go of the geometries that are kept. */
  public static void clearCache() {
    Structures.forgetAll();
  }
}
