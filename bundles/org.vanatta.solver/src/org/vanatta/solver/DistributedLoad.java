package org.vanatta.solver;

/**
 * Series impedance spread over a stretch of a wire.
 *
 * @param from where it starts, as a fraction of the wire's length
 * @param to where it ends, likewise
 * @param impedancePerLength in ohms per wavelength
 */
public record DistributedLoad(double from, double to, Complex impedancePerLength) {
  /**
   * The internal impedance of a round wire in ohms per wavelength: (1 + j)/(2π a κ δ) where the
   * skin depth δ is small against the radius a, and the resistance of the whole section where it is
   * not.
   *
   * @param conductivity κ in siemens per metre
   * @param radius in wavelengths
   */
  public static Complex skinEffect(double conductivity, double radius, double frequencyHz) {
    double wavelength = FreeSpace.wavelength(frequencyHz);
    double a = radius * wavelength;
    double depth = 1 / Math.sqrt(Math.PI * frequencyHz * FreeSpace.PERMEABILITY * conductivity);
    double direct = wavelength / (Math.PI * a * a * conductivity);
    return overDirectCurrent(a / depth).times(direct);
  }

  /** (x/2) I₀(x)/I₁(x) at x = (1 + j) a/δ, by its continued fraction or its asymptote. */
  private static Complex overDirectCurrent(double depths) {
    if (depths > 30) {
      return new Complex(depths / 2, depths / 2);
    }
    Complex square = new Complex(0, 2 * depths * depths);
    Complex fraction = Complex.of(200);
    for (int n = 99; n >= 1; n--) {
      fraction = square.dividedBy(fraction).plus(2 * n);
    }
    return fraction.times(0.5);
  }
}
