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
}
