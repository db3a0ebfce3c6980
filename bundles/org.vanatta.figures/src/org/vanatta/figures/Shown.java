package org.vanatta.figures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.Response;

/**
 * A result with its name in the legend and its pen. Figures take a list of these, of which the
 * first is the subject and the others are overlays. They solve what they need, so build them off
 * the UI thread.
 */
public record Shown(String label, Result result, Pen pen) {
  public static Shown of(String label, Result result, Ink ink) {
    return new Shown(label, result, Pen.of(ink));
  }

  /** An earlier result, dashed and grey beside the present one. */
  public static Shown former(String label, Result result) {
    return new Shown(label, result, Pen.of(Ink.MUTED).width(1.5).dashed());
  }

  /** One result by itself, named after its model. */
  public static List<Shown> alone(Result result) {
    return List.of(of(result.snapshot().model().getLiteral(), result, Ink.BLUE));
  }

  /** The wave from a direction, in the polarisation that this design's scan has there. */
  Wave wave(Wave direction) {
    Vec3 wanted = direction.direction();
    Wave nearest =
        Collections.max(
            result.assembly().waves(),
            Comparator.comparingDouble(
                wave ->
                    wave.direction().dot(wanted)
                        + (wave.polarization().equals(direction.polarization()) ? 1e-9 : 0)));
    return new Wave(direction.theta(), direction.phi(), nearest.polarization());
  }

  Response response(Wave direction) {
    return result.solution().response(wave(direction));
  }

  Geometry geometry() {
    return result.assembly().reflector().geometry();
  }

  /** A cross section σ/λ² in decibels over a square metre. */
  double dbsm(double sigma) {
    return dbsm(sigma, result.assembly().wavelength());
  }

  static double dbsm(double sigma, double wavelength) {
    return CrossSection.decibels(sigma * wavelength * wavelength);
  }
}
