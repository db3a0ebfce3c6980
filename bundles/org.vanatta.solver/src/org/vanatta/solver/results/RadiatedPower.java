package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.solver.FreeSpace;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.moments.GaussRule;

/**
 * P = ∮ σ dΩ/(8π η), by Gauss panels in θ and equal steps in φ, both as fine as the size of the
 * array demands.
 */
final class RadiatedPower {
  /** Radians of phase that a panel of the largest rule integrates to about 10⁻⁸. */
  private static final double PHASE_PER_PANEL = 26;

  private static final double MOST_TERMS = 2e10;
  private static final int QUICK_PANELS = 10;

  private RadiatedPower() {}

  static double of(Radiation radiation, Geometry geometry, Progress progress) {
    double inTheta = 2 * Extent.of(geometry).bandwidth();
    double inPhi = 2 * Extent.about(geometry, Vec3.Z).bandwidth();
    if (inTheta * inPhi * (geometry.wires().size() + 50) > MOST_TERMS) {
      throw new SolverException(
          SolverException.Kind.TOO_LARGE,
          "The wires are spread too widely for their pattern to be integrated over all directions."
              + " Bring them closer together.");
    }
    double range = geometry.ground() ? Math.PI / 2 : Math.PI;
    int panels = (int) Math.ceil((inTheta + 4) * range / PHASE_PER_PANEL);
    double half = range / (2 * panels);
    GaussRule rule = GaussRule.of(GaussRule.MOST_POINTS);
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      if (panels > QUICK_PANELS) {
        progress.report("Integrating the pattern", (double) panel / panels);
      }
      for (int point = 0; point < rule.points().length; point++) {
        double theta = half * (2 * panel + 1 + rule.points()[point]);
        double ring = meanOverRing(radiation, theta, inPhi * Math.sin(theta));
        sum += half * rule.weights()[point] * 2 * Math.PI * Math.sin(theta) * ring;
      }
    }
    return sum / (8 * Math.PI * FreeSpace.IMPEDANCE);
  }

  private static double meanOverRing(Radiation radiation, double theta, double harmonics) {
    int steps = (int) (harmonics + 5 * Math.cbrt(harmonics)) + 8;
    List<Wave> ring = new ArrayList<>(steps);
    for (int step = 0; step < steps; step++) {
      ring.add(new Wave(Math.toDegrees(theta), 360.0 * step / steps, Polarization.THETA));
    }
    return radiation.pattern(ring).stream().mapToDouble(CrossSection::total).sum() / steps;
  }
}
