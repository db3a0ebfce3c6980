package org.vanatta.solver.circuit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.vanatta.solver.Progress;
import org.vanatta.solver.linalg.ComplexMatrix;
import org.vanatta.solver.linalg.Lu;
import org.vanatta.solver.linalg.SparseMatrix;

/**
 * The factors of equations that stay the same when every port changes places with its mate, as
 * those of a regular reflector do. The sums and the differences of the mates' currents then obey
 * two systems of half the size, which take a quarter of the time.
 */
final class MateSymmetry {
  /** Smaller systems gain nothing. */
  private static final int FEWEST_PORTS = 48;

  /** Impedances that differ by less than this share, or this many ohms, differ by rounding. */
  private static final double ROUNDING = 1e-10;

  private static final double[] RELEASED = {};

  private final int[] mates;

  /** One port of each pair, followed by those that are their own mates. */
  private final int[] leaders;

  private final int pairs;
  private final Lu sums;
  private final Lu differences;

  private MateSymmetry(ComplexMatrix system, int[] mates, Progress progress) {
    this.mates = mates;
    int[] paired = IntStream.range(0, mates.length).filter(port -> port < mates[port]).toArray();
    IntStream single = IntStream.range(0, mates.length).filter(port -> port == mates[port]);
    leaders = IntStream.concat(IntStream.of(paired), single).toArray();
    pairs = paired.length;
    // The rows of the mates repeat those of the leaders, and make room for the halves.
    for (int port : paired) {
      system.re[mates[port]] = RELEASED;
      system.im[mates[port]] = RELEASED;
    }
    ComplexMatrix even = new ComplexMatrix(leaders.length, leaders.length);
    ComplexMatrix odd = new ComplexMatrix(pairs, pairs);
    fold(system.re, even.re, odd.re);
    fold(system.im, even.im, odd.im);
    sums = new Lu(even, part(progress, 0));
    differences = new Lu(odd, part(progress, 1));
  }

  /** Takes the system over if it has the symmetry, and else leaves it as it is. */
  static Optional<MateSymmetry> of(ComplexMatrix system, SparseMatrix lines, Progress progress) {
    if (system.rows() < FEWEST_PORTS) {
      return Optional.empty();
    }
    int[] mates = IntStream.range(0, system.rows()).toArray();
    lines.forEach(
        (row, column, re, im) -> {
          if (mates[row] == row && mates[column] == column) {
            mates[row] = column;
            mates[column] = row;
          }
        });
    boolean paired = IntStream.range(0, mates.length).anyMatch(port -> mates[port] != port);
    return paired && isSymmetric(system.re, mates) && isSymmetric(system.im, mates)
        ? Optional.of(new MateSymmetry(system, mates, progress))
        : Optional.empty();
  }

  /** Replaces each column of {@code x} by the solution for that right-hand side. */
  void solve(ComplexMatrix x, Progress progress) {
    int[] followers = new int[pairs];
    for (int pair = 0; pair < pairs; pair++) {
      followers[pair] = mates[leaders[pair]];
    }
    ComplexMatrix even = x.rowsAt(leaders);
    ComplexMatrix odd = x.rowsAt(followers);
    mix(even, odd, 0.5);
    sums.solve(even, progress);
    differences.solve(odd, progress);
    mix(even, odd, 1);
  }

  /** Turns the rows a and b of each pair into a + b and a − b, times a scale. */
  private static void mix(ComplexMatrix first, ComplexMatrix second, double scale) {
    for (int pair = 0; pair < second.rows(); pair++) {
      mix(first.re[pair], second.re[pair], scale);
      mix(first.im[pair], second.im[pair], scale);
    }
  }

  private static void mix(double[] first, double[] second, double scale) {
    for (int i = 0; i < first.length; i++) {
      double a = first[i];
      first[i] = scale * (a + second[i]);
      second[i] = scale * (a - second[i]);
    }
  }

  private void fold(double[][] system, double[][] even, double[][] odd) {
    for (int i = 0; i < leaders.length; i++) {
      double[] row = system[leaders[i]];
      for (int j = 0; j < leaders.length; j++) {
        double other = j < pairs ? row[mates[leaders[j]]] : 0;
        even[i][j] = row[leaders[j]] + other;
        if (i < pairs && j < pairs) {
          odd[i][j] = row[leaders[j]] - other;
        }
      }
      system[leaders[i]] = RELEASED;
    }
  }

  private static boolean isSymmetric(double[][] system, int[] mates) {
    for (int port = 0; port < mates.length; port++) {
      if (port <= mates[port] && !isMirrored(system[port], system[mates[port]], mates)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isMirrored(double[] row, double[] other, int[] mates) {
    for (int j = 0; j < mates.length; j++) {
      if (!(Math.abs(row[j] - other[mates[j]]) <= ROUNDING * (1 + Math.abs(row[j])))) {
        return false;
      }
    }
    return true;
  }

  /** Reports one of the two factorisations as half of the stage. */
  private static Progress part(Progress whole, int index) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void report(String stage, double fraction) {
        whole.report(stage, (index + fraction) / 2);
      }
    };
  }
}
