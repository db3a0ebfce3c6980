package org.vanatta.solver.linalg;

import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;

/**
 * PA = LU with pivoting by magnitude. It halves the columns recursively (Toledo's scheme), which
 * leaves nearly all the work to {@link Product}.
 */
public final class Lu {
  private static final int PANEL = 32;

  /** A pivot this small against the largest entry is rounding. */
  private static final double SINGULAR = 1e-15;

  private final ComplexMatrix lu;
  private final int size;
  private final int[] swaps;

  /** Factorises a square matrix, which it takes over. */
  public Lu(ComplexMatrix matrix, Progress progress) {
    lu = matrix;
    size = matrix.rows();
    swaps = new int[size];
    OpenBlas.expect((long) size * size * size / 3);
    factor(0, size, progress);
  }

  /** Replaces each column of {@code x} by the solution for that right-hand side. */
  public void solve(ComplexMatrix x, Progress progress) {
    for (int row = 0; row < size; row++) {
      int other = swaps[row];
      for (int column = 0; other != row && column < x.columns(); column++) {
        swap(x.re[row], column, x.re[other], column);
        swap(x.im[row], column, x.im[other], column);
      }
    }
    forward(x, 0, size, 0, x.columns(), progress);
    backward(x, 0, size, progress);
  }

  private void factor(int from, int to, Progress progress) {
    if (to - from <= PANEL) {
      factorPanel(from, to);
      if (size > 16 * PANEL) {
        progress.report("Factorising", 1 - Math.pow(1 - (double) to / size, 3));
      }
      return;
    }
    int middle = (from + to) / 2;
    factor(from, middle, progress);
    forward(lu, from, middle, middle, to, progress);
    new Product(lu, lu, lu, middle, size, from, middle, middle, to).subtract(progress);
    factor(middle, to, progress);
  }

  /** Works on the transposed columns, so that the inner loops are long. */
  private void factorPanel(int from, int to) {
    int width = to - from;
    int height = size - from;
    ComplexMatrix panel = new ComplexMatrix(width, height);
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        panel.re[j][i] = lu.re[from + i][from + j];
        panel.im[j][i] = lu.im[from + i][from + j];
      }
    }
    for (int k = 0; k < width; k++) {
      int pivot = pivot(panel.re[k], panel.im[k], k);
      swaps[from + k] = from + pivot;
      swapRows(lu.re, from + k, from + pivot);
      swapRows(lu.im, from + k, from + pivot);
      for (int j = 0; j < width; j++) {
        swap(panel.re[j], k, panel.re[j], pivot);
        swap(panel.im[j], k, panel.im[j], pivot);
      }
      double[] kr = panel.re[k];
      double[] ki = panel.im[k];
      divide(kr, ki, k + 1, height, kr[k], ki[k]);
      for (int j = k + 1; j < width; j++) {
        double[] jr = panel.re[j];
        double[] ji = panel.im[j];
        Product.addScaled(jr, ji, -jr[k], -ji[k], kr, ki, k + 1, height);
      }
    }
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        lu.re[from + i][from + j] = panel.re[j][i];
        lu.im[from + i][from + j] = panel.im[j][i];
      }
    }
  }

  private static int pivot(double[] re, double[] im, int from) {
    int best = from;
    double largest = 0;
    double above = 0;
    for (int i = 0; i < re.length; i++) {
      double magnitude = Math.abs(re[i]) + Math.abs(im[i]);
      if (i < from) {
        above = Math.max(above, magnitude);
      } else if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    if (!(largest > SINGULAR * above) || Double.isInfinite(largest)) {
      throw singular();
    }
    return best;
  }

  /** What to throw when equations have no finite solution. */
  public static SolverException singular() {
    return new SolverException(
        SolverException.Kind.SINGULAR,
        "The currents have no finite solution: a gain or a negative resistance exactly cancels the"
            + " losses, or a value is out of all proportion. Change that value.");
  }

  private void forward(ComplexMatrix x, int from, int to, int left, int right, Progress progress) {
    if (to - from <= PANEL) {
      for (int row = from + 1; row < to; row++) {
        Product.subtractRow(x, row, lu, x, from, row, left, right);
      }
      return;
    }
    int middle = (from + to) / 2;
    forward(x, from, middle, left, right, progress);
    new Product(x, lu, x, middle, to, from, middle, left, right).subtract(progress);
    forward(x, middle, to, left, right, progress);
  }

  private void backward(ComplexMatrix x, int from, int to, Progress progress) {
    if (to - from <= PANEL) {
      for (int row = to - 1; row >= from; row--) {
        Product.subtractRow(x, row, lu, x, row + 1, to, 0, x.columns());
        divide(x.re[row], x.im[row], 0, x.columns(), lu.re[row][row], lu.im[row][row]);
      }
      return;
    }
    int middle = (from + to) / 2;
    backward(x, middle, to, progress);
    new Product(x, lu, x, from, middle, middle, to, 0, x.columns()).subtract(progress);
    backward(x, from, middle, progress);
  }

  private static void divide(double[] re, double[] im, int from, int to, double dr, double di) {
    double scale = 1 / (dr * dr + di * di);
    double real = dr * scale;
    double imaginary = -di * scale;
    for (int i = from; i < to; i++) {
      double r = re[i];
      re[i] = r * real - im[i] * imaginary;
      im[i] = r * imaginary + im[i] * real;
    }
  }

  private static void swap(double[] first, int i, double[] second, int j) {
    double kept = first[i];
    first[i] = second[j];
    second[j] = kept;
  }

  private static void swapRows(double[][] rows, int i, int j) {
    double[] kept = rows[i];
    rows[i] = rows[j];
    rows[j] = kept;
  }
}
