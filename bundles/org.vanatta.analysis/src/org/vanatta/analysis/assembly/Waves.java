package org.vanatta.analysis.assembly;

import static org.vanatta.model.design.DesignPackage.Literals.SCAN_DIRECTION__PHI;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN_DIRECTION__PSI;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN_DIRECTION__THETA;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__PHI;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__PSI;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__THETA_FROM;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__THETA_STEP;
import static org.vanatta.model.design.DesignPackage.Literals.SCAN__THETA_TO;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.ScanDirection;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Wave;

/** The waves of a scan. */
final class Waves {
  private Waves() {}

  static List<Wave> of(Scope scope, @Nullable Scan given, boolean ground) {
    Scan scan = given != null ? given : DesignFactory.eINSTANCE.createScan();
    double phi = scope.value(SCAN__PHI, scan);
    double psi = scope.value(SCAN__PSI, scan);
    List<Wave> waves = new ArrayList<>();
    checkCount(scan, scan.getDirections().size());
    for (ScanDirection direction : scan.getDirections()) {
      waves.add(
          new Wave(
              checked(direction, scope.value(SCAN_DIRECTION__THETA, direction), ground),
              scope.optional(SCAN_DIRECTION__PHI, direction).orElse(phi),
              polarization(scan, scope.optional(SCAN_DIRECTION__PSI, direction).orElse(psi))));
    }
    if (waves.isEmpty()) {
      double from = scope.value(SCAN__THETA_FROM, scan);
      double step = scope.value(SCAN__THETA_STEP, scan);
      Polarization polarization = polarization(scan, psi);
      int count = count(scan, from, scope.value(SCAN__THETA_TO, scan), step);
      for (int i = 0; i < count; i++) {
        // Steps such as 0.1 give the angles that were meant, not 0.30000000000000004.
        double theta = Math.rint((from + i * step) * 1e10) / 1e10 + 0.0;
        waves.add(new Wave(checked(scan, theta, ground), phi, polarization));
      }
    }
    return waves;
  }

  private static int count(Scan scan, double from, double to, double step) {
    if (from == to) {
      return 1;
    }
    if (step == 0 || (to - from) / step < 0) {
      throw new InvalidDesignException(
          scan,
          SCAN__THETA_STEP,
          "steps of "
              + Numbers.brief(step)
              + "° never lead from "
              + Numbers.brief(from)
              + "° to "
              + Numbers.brief(to)
              + "°; give a step "
              + (to > from ? "above" : "below")
              + " 0");
    }
    double count = Math.floor((to - from) / step + 1e-9) + 1;
    checkCount(scan, count);
    return (int) count;
  }

  private static void checkCount(Scan scan, double count) {
    if (!(count <= Assembly.MAX_ANGLES)) {
      throw new InvalidDesignException(
          scan,
          null,
          Numbers.brief(count)
              + " angles are over the limit of "
              + Assembly.MAX_ANGLES
              + "; take a larger step");
    }
  }

  private static double checked(EObject owner, double theta, boolean ground) {
    if (Math.abs(theta) > (ground ? 90 : 360)) {
      String fix =
          ground
              ? "° comes from under the ground; keep it within ±90°"
              : "° is more than a turn; keep it within ±360°";
      throw new InvalidDesignException(owner, null, "theta = " + Numbers.brief(theta) + fix);
    }
    return theta;
  }

  private static Polarization polarization(Scan scan, double psi) {
    return switch (scan.getPolarization()) {
      case LINEAR -> new Polarization.Linear(psi);
      case LHCP -> Polarization.Circular.LEFT;
      case RHCP -> Polarization.Circular.RIGHT;
    };
  }
}
