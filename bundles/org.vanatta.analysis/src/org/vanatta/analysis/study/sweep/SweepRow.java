package org.vanatta.analysis.study.sweep;

import org.vanatta.analysis.study.Reading;

/**
 * One design of a sweep and its metrics.
 *
 * @param index its place in the whole sweep, from 0
 * @param parameters the bare value of each of {@link Sweep#names()}; NaN where there is none
 */
public record SweepRow(long index, double[] parameters, Reading reading) {}
