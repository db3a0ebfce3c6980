package org.vanatta.cli.compare;

import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.cli.common.CommandFailure;
import picocli.CommandLine.Option;

/** The option that chooses the wave of a report's patterns and current planes. */
final class IncidenceOption {
  @Option(
      names = "--incidence",
      paramLabel = "THETA",
      description = "The angle of the report's patterns and current planes; by default near 30.")
  private @Nullable Double theta;

  /** Refuses an impossible angle, before any work. */
  void check() {
    if (theta instanceof Double angle && !(Math.abs(angle) <= 180)) {
      throw CommandFailure.usage("--incidence " + angle + ": give an angle from -180 to 180");
    }
  }

  double theta(Comparison comparison) {
    return theta instanceof Double angle ? angle : comparison.tellingAngle();
  }
}
