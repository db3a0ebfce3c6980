package org.vanatta.solver.results;

import org.vanatta.solver.Wave;

/**
 * The return of a reflector with mixers, at the shifted frequency.
 *
 * @param crossSection toward the radar, over the square of the shifted wavelength
 * @param pointingOffset degrees of θ from the radar to the nearest maximum, with its sign
 */
public record ShiftedReturn(Wave wave, CrossSection crossSection, double pointingOffset) {}
