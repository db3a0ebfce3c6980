package org.vanatta.solver.moments;

import org.vanatta.solver.linalg.ComplexMatrix;

/**
 * What waves do to the wires while all terminals are open, one column a wave. No line or load
 * changes it.
 *
 * @param atTerminals the effective lengths of the terminals, with the inner currents that they draw
 * @param innerCurrents of the other unknowns
 * @param openReturn Σ I·h of those toward the radar: one row co-polar, one cross-polar
 */
public record Illumination(
    EffectiveLengths lengths,
    EffectiveLengths atTerminals,
    ComplexMatrix innerCurrents,
    ComplexMatrix openReturn) {
  /** Across the open terminals. */
  public ComplexMatrix voltages() {
    return atTerminals.co();
  }

  /** Σ I·h toward the radar, laid out as {@link #openReturn}, from the terminal currents alone. */
  public ComplexMatrix returned(ComplexMatrix terminalCurrents) {
    ComplexMatrix sums = atTerminals.fieldsOf(terminalCurrents);
    sums.addRow(0, 1, 0, openReturn, 0);
    sums.addRow(1, 1, 0, openReturn, 1);
    return sums;
  }
}
