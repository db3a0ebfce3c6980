package org.vanatta.solver.moments;

import org.vanatta.solver.linalg.ComplexMatrix;

/**
 * What waves do to the wires while all terminals are open, one column a wave. No line or load
 * changes it.
 *
 * @param voltages across the open terminals
 * @param innerCurrents of the other unknowns
 */
public record Illumination(
    EffectiveLengths lengths, ComplexMatrix voltages, ComplexMatrix innerCurrents) {}
