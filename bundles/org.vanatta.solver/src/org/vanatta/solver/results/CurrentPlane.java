package org.vanatta.solver.results;

import java.util.List;
import org.vanatta.solver.Complex;

/**
 * The elements as points uₙ = cₙ/|cₙ| on the unit circle, weighted by |cₙ|.
 *
 * @param contributions cₙ for each wire, in the receiver's polarisation
 * @param centre their centre of mass C = Σcₙ/Σ|cₙ|; zero where the currents vanish
 * @param deviation Σ|cₙ||uₙ − C|/Σ|cₙ|, which is 0 if all are in phase or vanish
 */
public record CurrentPlane(List<Complex> contributions, Complex centre, double deviation) {
  /** |C|, which is 1 if all are in phase. */
  public double inPhaseRatio() {
    return Math.min(1, centre.abs());
  }
}
