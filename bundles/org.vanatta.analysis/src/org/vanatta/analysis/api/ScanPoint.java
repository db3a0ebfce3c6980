package org.vanatta.analysis.api;

/**
 * The return for one incident wave, as the total of both polarisations.
 *
 * @param theta degrees from +z
 * @param phi degrees from +x
 * @param backscatter the figure g = 100 √(π³ σ/λ²)/η
 * @param rcsDbLambda2 decibels over a square wavelength; an exact null is −300
 * @param rcsDbsm decibels over a square metre
 */
public record ScanPoint(
    double theta, double phi, double backscatter, double rcsDbLambda2, double rcsDbsm) {}
