package org.vanatta.solver.linalg;

import org.vanatta.solver.Progress;

/**
 * The update C[i, j] −= Σ A[i, k] B[k, j] over ranges of i, k and j. Nearly all the arithmetic of a
 * large solve is this, so it is where the work is shared between cores and handed to OpenBLAS.
 */
record Product(
    ComplexMatrix c,
    ComplexMatrix a,
    ComplexMatrix b,
    int rowFrom,
    int rowTo,
    int innerFrom,
    int innerTo,
    int columnFrom,
    int columnTo) {

  /** Multiplications below which waking another thread costs more than it saves. */
  private static final long SHARED = 200_000;

  /** Rows of B that stay in the cache while the rows of C pass by. */
  private static final int DEPTH = 64;

  private static final int NARROW = 6;

  void subtract(Progress progress) {
    int rows = rowTo - rowFrom;
    int columns = columnTo - columnFrom;
    long work = (long) rows * columns * (innerTo - innerFrom);
    if (work < SHARED) {
      subtractInJava();
      return;
    }
    boolean blas = OpenBlas.isWorthwhile(rows, innerTo - innerFrom, columns);
    int across = Math.ceilDiv(columns, OpenBlas.TILE);
    int down =
        Math.max(
            Math.ceilDiv(rows, blas ? OpenBlas.TILE : 32), Math.ceilDiv(Workers.COUNT, across));
    Workers.run(
        across * down,
        progress,
        task -> {
          Product tile = tile(task / across, down, task % across, across);
          if (blas) {
            NativeProduct.subtract(tile);
          } else {
            tile.subtractInJava();
          }
        });
  }

  private Product tile(int row, int down, int column, int across) {
    long rows = rowTo - rowFrom;
    long columns = columnTo - columnFrom;
    return new Product(
        c,
        a,
        b,
        rowFrom + (int) (rows * row / down),
        rowFrom + (int) (rows * (row + 1) / down),
        innerFrom,
        innerTo,
        columnFrom + (int) (columns * column / across),
        columnFrom + (int) (columns * (column + 1) / across));
  }

  private void subtractInJava() {
    if (columnTo - columnFrom < NARROW) {
      for (int column = columnFrom; column < columnTo; column++) {
        subtractColumn(column);
      }
      return;
    }
    for (int from = innerFrom; from < innerTo; from += DEPTH) {
      for (int row = rowFrom; row < rowTo; row++) {
        subtractRow(c, row, a, b, from, Math.min(innerTo, from + DEPTH), columnFrom, columnTo);
      }
    }
  }

  /** One row of the update. */
  static void subtractRow(
      ComplexMatrix c,
      int row,
      ComplexMatrix a,
      ComplexMatrix b,
      int k0,
      int k1,
      int from,
      int to) {
    double[] ar = a.re[row];
    double[] ai = a.im[row];
    for (int k = k0; k < k1; k++) {
      addScaled(c.re[row], c.im[row], -ar[k], -ai[k], b.re[k], b.im[k], from, to);
    }
  }

  /** y += (real + j imaginary) x. */
  static void addScaled(
      double[] yr,
      double[] yi,
      double real,
      double imaginary,
      double[] xr,
      double[] xi,
      int from,
      int to) {
    for (int j = from; j < to; j++) {
      double r = xr[j];
      double i = xi[j];
      yr[j] += real * r - imaginary * i;
      yi[j] += real * i + imaginary * r;
    }
  }

  private void subtractColumn(int column) {
    double[] xr = new double[innerTo];
    double[] xi = new double[innerTo];
    for (int k = innerFrom; k < innerTo; k++) {
      xr[k] = b.re[k][column];
      xi[k] = b.im[k][column];
    }
    for (int row = rowFrom; row < rowTo; row++) {
      double[] ar = a.re[row];
      double[] ai = a.im[row];
      double real = 0;
      double imaginary = 0;
      for (int k = innerFrom; k < innerTo; k++) {
        real += ar[k] * xr[k] - ai[k] * xi[k];
        imaginary += ar[k] * xi[k] + ai[k] * xr[k];
      }
      c.add(row, column, -real, -imaginary);
    }
  }
}
