package org.vanatta.solver.results;

import static org.vanatta.solver.FreeSpace.IMPEDANCE;

import org.vanatta.solver.Complex;

/**
 * The far field toward one direction. Cross sections are σ/λ² = π η² |Σc|².
 *
 * @param coField Σc in the receiver's polarisation
 * @param crossField Σc in the orthogonal one
 */
public record CrossSection(Complex coField, Complex crossField) {
  /** What an exact null reads, in decibels. */
  public static final double NULL_DB = -300;

  private static final double NULL_RATIO = Math.pow(10, NULL_DB / 10);

  /** The least g that is no null. */
  static final double NULL_G = gOf(NULL_RATIO);

  public double co() {
    return of(coField);
  }

  public double cross() {
    return of(crossField);
  }

  public double total() {
    return co() + cross();
  }

  /** The papers' figure g = 100 √(π³ σ/λ²)/η, of the total. */
  public double g() {
    return gOf(total());
  }

  /** The total in decibels over λ². */
  public double dbLambda2() {
    return decibels(total());
  }

  /** The total in decibels over a square metre. */
  public double dbsm(double wavelengthMetres) {
    return decibels(total() * wavelengthMetres * wavelengthMetres);
  }

  public CrossSection minus(CrossSection other) {
    return new CrossSection(coField.minus(other.coField), crossField.minus(other.crossField));
  }

  /**
   * g for a cross section σ/λ². What reads as a null in decibels is rounding noise, and gives 0.
   */
  public static double gOf(double sigma) {
    return sigma < NULL_RATIO
        ? 0
        : 100 * Math.sqrt(Math.PI * Math.PI * Math.PI * sigma) / IMPEDANCE;
  }

  /** σ/λ² for a value of g. */
  public static double sigmaOf(double g) {
    return Math.pow(g * IMPEDANCE / 100, 2) / (Math.PI * Math.PI * Math.PI);
  }

  /** 10 log₁₀ of a ratio of powers, kept within ±300. */
  public static double decibels(double ratio) {
    return ratio > 0 ? Math.clamp(10 * Math.log10(ratio), NULL_DB, -NULL_DB) : NULL_DB;
  }

  static double of(Complex field) {
    return Math.PI * IMPEDANCE * IMPEDANCE * field.abs2();
  }

  static CrossSection ofParts(double[] field) {
    return new CrossSection(new Complex(field[0], field[1]), new Complex(field[2], field[3]));
  }
}
