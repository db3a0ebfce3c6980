package org.vanatta.solver.results;

import java.util.List;
import java.util.Optional;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;

/** The arc that a scan covers when only θ, or only φ, changes. Angles are in degrees. */
record Cut(Wave wave, boolean inTheta, double from, double to) {
  static Optional<Cut> through(List<Wave> waves) {
    Wave first = waves.get(0);
    boolean inTheta = true;
    boolean inPhi = true;
    for (Wave wave : waves) {
      boolean alike = wave.polarization().equals(first.polarization());
      inTheta &= alike && wave.phi() == first.phi();
      inPhi &= alike && wave.theta() == first.theta();
    }
    if (inTheta == inPhi) {
      return Optional.empty();
    }
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Wave wave : waves) {
      from = Math.min(from, inTheta ? wave.theta() : wave.phi());
      to = Math.max(to, inTheta ? wave.theta() : wave.phi());
    }
    return Optional.of(new Cut(first, inTheta, from, Math.min(to, from + 360)));
  }

  Wave at(double angle) {
    return inTheta ? wave.atTheta(angle) : new Wave(wave.theta(), angle, wave.polarization());
  }

  Extent extent(Geometry geometry) {
    return inTheta ? Extent.inCutOf(geometry, wave) : Extent.about(geometry, Vec3.Z);
  }

  /** The first part of the arc that lies above a ground, if any does. */
  Optional<Cut> aboveGround() {
    if (!inTheta) {
      return Optional.of(this);
    }
    double zenith = 360 * Math.floor((from + 90) / 360);
    zenith += from < zenith + 90 ? 0 : 360;
    double low = Math.max(from, zenith - 90);
    double high = Math.min(to, zenith + 90);
    return low < high ? Optional.of(new Cut(wave, true, low, high)) : Optional.empty();
  }
}
