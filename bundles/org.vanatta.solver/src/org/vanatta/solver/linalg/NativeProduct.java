package org.vanatta.solver.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * One tile of a {@link Product} in OpenBLAS. The matrices stay on the heap and pass through a few
 * buffers, so there is no native memory to account for or to free. The library runs on the calling
 * thread: {@link Workers} shares out the tiles and can stop between them, and the library's own
 * threaded routines, which need a very large stack, are never entered.
 */
final class NativeProduct {
  private static final Queue<NativeProduct> IDLE = new ConcurrentLinkedQueue<>();

  private final DoubleBuffer left = buffer();
  private final DoubleBuffer right = buffer();
  private final DoubleBuffer[] products = {buffer(), buffer(), buffer()};
  private final double[][] lines = new double[3][OpenBlas.TILE];

  private NativeProduct() {}

  static void load() {
    Loader.load(openblas_nolapack.class);
    openblas_nolapack.blas_set_num_threads(1);
  }

  /** The tile has at most {@link OpenBlas#TILE} rows and columns. */
  static void subtract(Product tile) {
    NativeProduct idle = IDLE.poll();
    NativeProduct workspace = idle == null ? new NativeProduct() : idle;
    workspace.run(tile);
    IDLE.add(workspace);
  }

  /** Three real products do for four: re·re, im·im and (re + im)(re + im). */
  private void run(Product tile) {
    int m = tile.rowTo() - tile.rowFrom();
    int n = tile.columnTo() - tile.columnFrom();
    for (int from = tile.innerFrom(); from < tile.innerTo(); from += OpenBlas.TILE) {
      int k = Math.min(OpenBlas.TILE, tile.innerTo() - from);
      double kept = from == tile.innerFrom() ? 0 : 1;
      for (int part = 0; part < products.length; part++) {
        read(tile.a(), part, tile.rowFrom(), m, from, k, left);
        read(tile.b(), part, from, k, tile.columnFrom(), n, right);
        DoubleBuffer sum = products[part];
        cblas_dgemm(
            CblasRowMajor, CblasNoTrans, CblasNoTrans, m, n, k, 1, left, k, right, n, kept, sum, n);
      }
    }
    for (int row = 0; row < m; row++) {
      for (int part = 0; part < products.length; part++) {
        products[part].get(row * n, lines[part], 0, n);
      }
      int at = tile.rowFrom() + row;
      subtractLines(tile.c().re[at], tile.c().im[at], tile.columnFrom(), n);
    }
  }

  /** Part 0 is the real one, 1 the imaginary one, and 2 their sum. */
  private void read(
      ComplexMatrix matrix, int part, int top, int rows, int first, int columns, DoubleBuffer to) {
    for (int row = 0; row < rows; row++) {
      double[] re = matrix.re[top + row];
      double[] im = matrix.im[top + row];
      if (part < 2) {
        to.put(row * columns, part == 0 ? re : im, first, columns);
      } else {
        to.put(row * columns, sum(re, im, first, columns), 0, columns);
      }
    }
  }

  private double[] sum(double[] re, double[] im, int first, int columns) {
    double[] line = lines[0];
    for (int j = 0; j < columns; j++) {
      line[j] = re[first + j] + im[first + j];
    }
    return line;
  }

  private void subtractLines(double[] re, double[] im, int first, int columns) {
    double[] reals = lines[0];
    double[] imaginaries = lines[1];
    double[] sums = lines[2];
    for (int j = 0; j < columns; j++) {
      re[first + j] -= reals[j] - imaginaries[j];
      im[first + j] -= sums[j] - reals[j] - imaginaries[j];
    }
  }

  private static DoubleBuffer buffer() {
    return ByteBuffer.allocateDirect(Double.BYTES * OpenBlas.TILE * OpenBlas.TILE)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer();
  }
}
