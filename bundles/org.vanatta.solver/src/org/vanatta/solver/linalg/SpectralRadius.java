package org.vanatta.solver.linalg;

import java.util.SplittableRandom;
import org.vanatta.solver.Progress;

/**
 * The largest magnitude of a matrix's eigenvalues, from Gelfand's formula ρ = lim ‖Aⁿ‖^(1/n). That
 * holds also where several eigenvalues share the magnitude, as they do in a symmetric array.
 */
public final class SpectralRadius {
  private static final int SQUARED_UP_TO = 96;
  private static final int SQUARINGS = 36;
  private static final int STEPS = 300;

  private SpectralRadius() {}

  /** Exact to rounding for small matrices, and to about 0.2 % for large ones. */
  public static double of(ComplexMatrix matrix, Progress progress) {
    return matrix.rows() <= SQUARED_UP_TO
        ? bySquaring(matrix, progress)
        : byIteration(matrix, progress);
  }

  private static double bySquaring(ComplexMatrix matrix, Progress progress) {
    ComplexMatrix power = matrix.copy();
    double logarithm = 0;
    for (int step = 0; step < SQUARINGS; step++) {
      double norm = power.norm();
      if (norm < 1e-150) {
        return 0;
      }
      logarithm += Math.scalb(Math.log(norm), -step);
      power.scale(1 / norm);
      power = power.times(power, progress);
    }
    return Math.exp(logarithm);
  }

  /** The mean growth of a vector, once its start has died away. */
  private static double byIteration(ComplexMatrix matrix, Progress progress) {
    SplittableRandom random = new SplittableRandom(1);
    ComplexMatrix vector = new ComplexMatrix(matrix.rows(), 1);
    for (int row = 0; row < matrix.rows(); row++) {
      vector.add(row, 0, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }
    double logarithm = 0;
    for (int step = -STEPS; step < STEPS; step++) {
      progress.checkCancelled();
      vector = matrix.times(vector, progress);
      double norm = vector.norm();
      if (norm < 1e-150) {
        return 0;
      }
      vector.scale(1 / norm);
      logarithm += step < 0 ? 0 : Math.log(norm);
    }
    return Math.exp(logarithm / STEPS);
  }
}
