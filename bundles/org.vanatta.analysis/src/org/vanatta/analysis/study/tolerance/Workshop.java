package org.vanatta.analysis.study.tolerance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Distribution;

/** Builds numbered copies of a design. The errors of a copy follow from the seed and its number. */
record Workshop(
    Snapshot nominal, List<Tolerance> tolerances, Distribution distribution, long seed) {
  /** A copy with some of its errors: those that it has are the same whichever are left out. */
  Snapshot copy(long number, Predicate<Tolerance> included) {
    RandomGenerator random =
        new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, (int) number});
    Tolerance.Copy copy = new Tolerance.Copy(nominal);
    for (Tolerance tolerance : tolerances) {
      double[] errors = new double[tolerance.parts().size()];
      Arrays.setAll(
          errors,
          i ->
              distribution == Distribution.NORMAL
                  ? random.nextGaussian()
                  : 2 * random.nextDouble() - 1);
      if (included.test(tolerance)) {
        tolerance.apply(errors, copy);
      }
    }
    return copy.built();
  }

  /** A copy with one error alone, in units of its tolerance. */
  Snapshot withOneError(Tolerance tolerance, int part, double error) {
    double[] errors = new double[tolerance.parts().size()];
    errors[part] = error;
    Tolerance.Copy copy = new Tolerance.Copy(nominal);
    tolerance.apply(errors, copy);
    return copy.built();
  }
}
