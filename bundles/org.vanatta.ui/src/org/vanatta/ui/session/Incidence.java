package org.vanatta.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.solver.Wave;

/** The direction of the wave that all views show, as the user chose it. */
record Incidence(double theta, OptionalDouble phi) {
  /** Off broadside, where the return and the mirror lobe can be told apart. */
  static final Incidence FIRST = new Incidence(Double.NaN, OptionalDouble.empty());

  private static final double FIRST_THETA = 30;

  /** The wave, with what the user left open taken from the nearest wave of the scan. */
  Wave in(Optional<Assembly> layout) {
    double wanted = Double.isNaN(theta) ? FIRST_THETA : theta;
    Wave nearest =
        layout.map(Assembly::waves).orElse(List.of()).stream()
            .min(Comparator.comparingDouble(wave -> Math.abs(wave.theta() - wanted)))
            .orElse(Wave.linear(wanted, 0, 90));
    double angle = Double.isNaN(theta) ? nearest.theta() : theta;
    if (layout.filter(assembly -> assembly.reflector().geometry().ground()).isPresent()) {
      angle = Math.clamp(angle, -90, 90);
    }
    return new Wave(angle, phi.orElse(nearest.phi()), nearest.polarization());
  }
}
