package org.vanatta.solver;

/**
 * A plane wave of 1 V/m, by the direction that it comes from. It also stands for a receiver, as the
 * wave which that receiver would send.
 *
 * @param theta degrees from +z; a negative angle lies at {@code phi} + 180°
 * @param phi degrees from +x
 */
public record Wave(double theta, double phi, Polarization polarization) {
  public static Wave linear(double theta, double phi, double psi) {
    return new Wave(theta, phi, new Polarization.Linear(psi));
  }

  /** r̂, which points from the reflector to the radar. */
  public Vec3 direction() {
    Complex polar = Complex.ofDegrees(theta);
    Complex azimuth = Complex.ofDegrees(phi);
    return new Vec3(polar.im() * azimuth.re(), polar.im() * azimuth.im(), polar.re());
  }

  /** The same cut and polarisation at another angle. */
  public Wave atTheta(double angle) {
    return new Wave(angle, phi, polarization);
  }

  /** Where a mirror in the plane z = 0 sends this wave. */
  public Wave specular() {
    return atTheta(0 - theta);
  }
}
