package org.vanatta.figures;

import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Samples;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Wave;

/**
 * The arc along which a design's return is plotted: that of its scan, in θ or in φ. A scan that is
 * no arc gives the cut in θ through its worst wave.
 */
public record ScanCut(Wave through, boolean inTheta, double from, double to) {
  public static ScanCut of(Result result) {
    List<Wave> waves = result.assembly().waves();
    Wave first = waves.getFirst();
    ScanCut inTheta = spanning(first, true, waves);
    ScanCut inPhi = spanning(first, false, waves);
    if (waves.stream().allMatch(inTheta::contains)) {
      return inTheta;
    }
    return waves.stream().allMatch(inPhi::contains)
        ? inPhi
        : spanning(result.scan().worstCase().wave(), true, waves);
  }

  /** A single angle is widened to the half space, since one point is no curve. */
  private static ScanCut spanning(Wave through, boolean inTheta, List<Wave> waves) {
    Samples listed = new ScanCut(through, inTheta, 0, 0).listed(waves);
    double from = listed.stream().min().orElseThrow();
    double to = listed.stream().max().orElseThrow();
    return from < to
        ? new ScanCut(through, inTheta, from, to)
        : new ScanCut(through, inTheta, Math.min(from, -90), Math.max(to, 90));
  }

  /** The wave at an angle along the cut. */
  public Wave at(double angle) {
    return inTheta
        ? through.atTheta(angle)
        : new Wave(through.theta(), angle, through.polarization());
  }

  /** The line that marks the incidence, and that the user can drag. */
  public Cursor cursor(Wave incidence) {
    ScanCut own = new ScanCut(incidence, inTheta, from, to);
    String elsewhere = own.plane().equals(plane()) ? "" : " (off this cut, at " + own.plane() + ")";
    return Cursor.at("incidence" + elsewhere, angle(incidence), 1);
  }

  double angle(Wave wave) {
    return inTheta ? wave.theta() : wave.phi();
  }

  boolean contains(Wave wave) {
    return at(angle(wave)).equals(wave);
  }

  /** Whether a wave lies on the cut and between its ends. */
  boolean spans(Wave wave) {
    return contains(wave) && angle(wave) >= from && angle(wave) <= to;
  }

  /** The angles of those waves that lie on the cut. */
  Samples listed(List<Wave> waves) {
    return Samples.of(waves.stream().filter(this::contains).mapToDouble(this::angle).toArray());
  }

  /** Angles close enough for a smooth curve. */
  Samples fine(Geometry geometry) {
    return Sampling.angles(geometry, from, to, 12, 0.5, Sampling.bySize(geometry, 900, 180, 180));
  }

  /** The same for any size of reflector, where an angle costs next to nothing. */
  Samples finest(Geometry geometry) {
    return Sampling.angles(geometry, from, to, 12, 0.5, 1800);
  }

  List<Wave> waves(Samples angles) {
    return angles.stream().mapToObj(this::at).toList();
  }

  Axis axis() {
    return Axis.degrees(inTheta ? "Angle of incidence θ" : "Azimuth of incidence φ");
  }

  private String plane() {
    return inTheta
        ? "φ = " + Captions.degrees(through.phi())
        : "θ = " + Captions.degrees(through.theta());
  }

  String describe() {
    return plane() + ", " + Captions.polarization(through.polarization());
  }
}
