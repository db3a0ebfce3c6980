package org.vanatta.solver.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;

/**
 * The return at every angle of a cut. Its field is band-limited, by twice the bandwidth of the
 * array's {@link Extent}, so a few solutions at Chebyshev points give all of it to about 10⁻⁶ of
 * its peak, however narrow its dips are.
 */
final class ReturnCurve {
  /** Half the radians of phase that one polynomial spans, at most. */
  private static final double REACH = 128;

  private static final int MOST_PANELS = 1000;

  /** Turns Σc into the papers' g. */
  private static final double TO_G = 100 * Math.PI * Math.PI;

  private final Cut cut;
  private final Vec3 centre;
  private final double phaseSpan;
  private final int panels;
  private final double[] points;
  private final double[] weights;

  /** Four numbers a point: co- and cross-polar field, in units of g. Panels share their ends. */
  private final double[] fields;

  ReturnCurve(Connection connection, Cut cut, Progress progress) {
    this.cut = cut;
    Extent extent = cut.extent(connection.unknowns.geometry());
    centre = extent.centre();
    phaseSpan = 2 * extent.bandwidth() * Math.toRadians(cut.to() - cut.from());
    if (phaseSpan > 2 * REACH * MOST_PANELS) {
      throw new SolverException(
          SolverException.Kind.TOO_LARGE,
          "The wires are spread so widely that the return has too many lobes to search for its"
              + " worst case. Narrow the scan, or bring them closer together.");
    }
    panels = (int) Math.ceil(phaseSpan / (2 * REACH));
    double reach = phaseSpan / (2 * panels);
    int degree = (int) (reach + 4.5 * Math.cbrt(reach * (1 + cut.to() - cut.from()) / 90)) + 7;
    points = new double[degree + 1];
    weights = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      points[i] = (1 - Math.cos(Math.PI * i / degree)) / 2;
      weights[i] = (i == 0 || i == degree ? 0.5 : 1) * (1 - 2 * (i & 1));
    }
    List<Wave> waves = new ArrayList<>(panels * degree + 1);
    for (int i = 0; i <= panels * degree; i++) {
      waves.add(waveAt((i / degree + points[i % degree]) / panels));
    }
    List<CrossSection> returns = new ScanResult(connection, waves, progress).returns();
    fields = new double[4 * waves.size()];
    for (int i = 0; i < waves.size(); i++) {
      Complex turn = turnAt(waves.get(i));
      Complex co = returns.get(i).coField().times(turn);
      Complex cross = returns.get(i).crossField().times(turn);
      fields[4 * i] = co.re();
      fields[4 * i + 1] = co.im();
      fields[4 * i + 2] = cross.re();
      fields[4 * i + 3] = cross.im();
    }
  }

  /** Scales a field to g, and refers its phase to the centre, as the bandwidth is. */
  private Complex turnAt(Wave wave) {
    return centre.dot(centre) < 1e-18
        ? Complex.of(TO_G)
        : Complex.ofDegrees(-720 * centre.dot(wave.direction())).times(TO_G);
  }

  /** Empty if a wave lies off the cut. */
  Optional<List<CrossSection>> returns(List<Wave> waves) {
    List<CrossSection> returns = new ArrayList<>(waves.size());
    for (Wave wave : waves) {
      double angle = cut.inTheta() ? wave.theta() : wave.phi();
      double share = (angle - cut.from()) / degrees();
      if (!cut.at(angle).equals(wave) || Math.abs(share - 0.5) > 0.5 + 1e-12) {
        return Optional.empty();
      }
      double[] field = fieldAt(Math.clamp(share, 0, 1));
      Complex back = turnAt(wave).reciprocal();
      returns.add(
          new CrossSection(
              new Complex(field[0], field[1]).times(back),
              new Complex(field[2], field[3]).times(back)));
    }
    return Optional.of(returns);
  }

  /** The most radians by which any part of the field turns over the whole cut. */
  double phaseSpan() {
    return phaseSpan;
  }

  double degrees() {
    return cut.to() - cut.from();
  }

  /** At a share of the way along the cut. */
  Wave waveAt(double share) {
    return cut.at(share == 1 ? cut.to() : cut.from() + share * degrees());
  }

  /** At a share of the way, by the barycentric formula. The length of this vector is g. */
  double[] fieldAt(double share) {
    int degree = points.length - 1;
    int panel = Math.min(panels - 1, (int) (share * panels));
    double x = share * panels - panel;
    double coRe = 0;
    double coIm = 0;
    double crossRe = 0;
    double crossIm = 0;
    double total = 0;
    for (int i = 0, at = 4 * panel * degree; i <= degree; i++, at += 4) {
      // The tiny term counts only at a point itself, where it leaves that point's field alone.
      double weight = weights[i] / (x - points[i] + 1e-100);
      coRe += weight * fields[at];
      coIm += weight * fields[at + 1];
      crossRe += weight * fields[at + 2];
      crossIm += weight * fields[at + 3];
      total += weight;
    }
    return new double[] {coRe / total, coIm / total, crossRe / total, crossIm / total};
  }
}
