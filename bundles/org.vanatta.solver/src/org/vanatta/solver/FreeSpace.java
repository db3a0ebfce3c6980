package org.vanatta.solver;

/** The constants of the medium. */
public final class FreeSpace {
  /** η in ohms. */
  public static final double IMPEDANCE = 376.7303;

  /** k, for lengths in wavelengths. */
  public static final double WAVENUMBER = 2 * Math.PI;

  /** In metres per second. */
  public static final double SPEED_OF_LIGHT = 299_792_458;

  /** μ₀ in henries per metre. */
  public static final double PERMEABILITY = IMPEDANCE / SPEED_OF_LIGHT;

  private FreeSpace() {}

  /** In metres. */
  public static double wavelength(double frequencyHz) {
    return SPEED_OF_LIGHT / frequencyHz;
  }
}
