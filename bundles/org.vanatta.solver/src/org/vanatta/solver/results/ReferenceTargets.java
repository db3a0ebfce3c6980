package org.vanatta.solver.results;

import org.vanatta.solver.FreeSpace;

/** Physical-optics cross sections σ/λ² to compare a reflector with. Sizes are in wavelengths. */
public final class ReferenceTargets {
  private ReferenceTargets() {}

  /** A flat plate: σ = 4π A² cos²θ (sin x/x)² with x = k w sin θ, for a width w in the cut. */
  public static double plate(double area, double width, double thetaDegrees) {
    double theta = Math.toRadians(thetaDegrees);
    double x = FreeSpace.WAVENUMBER * width * Math.sin(theta);
    double seen = area * Math.cos(theta) * (x == 0 ? 1 : Math.sin(x) / x);
    return 4 * Math.PI * seen * seen;
  }

  /** The edge a of the triangular trihedral whose opening, √3 a²/2, has this area. */
  public static double cornerEdge(double area) {
    return Math.sqrt(2 * area / Math.sqrt(3));
  }

  /** A triangular trihedral on its axis: σ = 4π a⁴/3. */
  public static double cornerPeak(double edge) {
    return 4 * Math.PI * Math.pow(edge, 4) / 3;
  }

  /**
   * Its triple reflection at an angle from the axis, in the cut parallel to a side of the opening.
   * With direction cosines l ≤ m ≤ n to the edges and s their sum, the area that returns is a² (s −
   * 2/s) if l + m ≥ n, and a² · 4lm/s otherwise.
   */
  public static double corner(double edge, double thetaDegrees) {
    double theta = Math.toRadians(thetaDegrees);
    double m = Math.cos(theta) / Math.sqrt(3);
    double aside = Math.abs(Math.sin(theta)) / Math.sqrt(2);
    double l = m - aside;
    if (l <= 0) {
      return 0;
    }
    double s = 3 * m;
    double area = edge * edge * (l >= aside ? s - 2 / s : 4 * l * m / s);
    return 4 * Math.PI * area * area;
  }
}
