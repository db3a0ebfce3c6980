package org.vanatta.solver.moments;

import java.util.List;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Workers;

/** The effective length of each unknown (a row) toward each wave (a column). */
public record EffectiveLengths(ComplexMatrix co, ComplexMatrix cross) {
  /** Columns that one thread writes together, so that threads seldom share a cache line. */
  private static final int STRIP = 32;

  public static EffectiveLengths of(Unknowns unknowns, List<Wave> waves, Progress progress) {
    ComplexMatrix co = new ComplexMatrix(unknowns.count(), waves.size());
    ComplexMatrix cross = new ComplexMatrix(unknowns.count(), waves.size());
    Workers.run(
        Math.ceilDiv(waves.size(), STRIP),
        (long) unknowns.count() * waves.size() > 20_000,
        progress,
        () -> {
          Reception reception = new Reception(unknowns);
          return strip -> {
            for (int i = strip * STRIP; i < Math.min(waves.size(), (strip + 1) * STRIP); i++) {
              reception.addTo(waves.get(i), co, cross, i);
            }
          };
        });
    return new EffectiveLengths(co, cross);
  }

  /** Σ I·h of each column of currents toward its wave: one row co-polar, one cross-polar. */
  public ComplexMatrix fieldsOf(ComplexMatrix currents) {
    ComplexMatrix sums = new ComplexMatrix(2, currents.columns());
    for (int unknown = 0; unknown < currents.rows(); unknown++) {
      sums.addEntrywiseProduct(0, currents, co, unknown);
      sums.addEntrywiseProduct(1, currents, cross, unknown);
    }
    return sums;
  }

  /** A view of the unknowns from {@code from} up to {@code to}. */
  EffectiveLengths rowRange(int from, int to) {
    return new EffectiveLengths(co.rowRange(from, to), cross.rowRange(from, to));
  }
}
