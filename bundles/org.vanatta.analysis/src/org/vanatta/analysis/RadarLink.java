package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.RADAR__GAIN;
import static org.vanatta.model.design.DesignPackage.Literals.RADAR__POWER;
import static org.vanatta.model.design.DesignPackage.Literals.RADAR__SENSITIVITY;

import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.design.Radar;
import org.vanatta.model.evaluation.Scope;

/**
 * A monostatic radar that looks at the reflector.
 *
 * @param wavelength in metres
 */
public record RadarLink(double powerDbm, double gainDb, double sensitivityDbm, double wavelength) {
  /** The design's radar, or the default one where it has none. */
  public static RadarLink of(Assembly assembly) {
    Radar radar = assembly.design().getRadar();
    Scope scope = assembly.scope();
    return new RadarLink(
        scope.value(RADAR__POWER, radar),
        scope.value(RADAR__GAIN, radar),
        scope.value(RADAR__SENSITIVITY, radar),
        assembly.wavelength());
  }

  /** Metres at which a cross section σ/λ² is just seen: R⁴ = P G² λ² σ / ((4π)³ S). */
  public double range(double sigma) {
    double margin = Math.pow(10, (powerDbm + 2 * gainDb - sensitivityDbm) / 40);
    return wavelength * margin * Math.pow(sigma / Math.pow(4 * Math.PI, 3), 0.25);
  }
}
