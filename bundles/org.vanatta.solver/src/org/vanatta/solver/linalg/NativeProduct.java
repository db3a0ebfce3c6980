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

  private final Parts a = new Parts(buffer(), buffer());
  private final Parts b = new Parts(buffer(), buffer());
  private final Parts c = new Parts(buffer(), buffer());

  private record Parts(DoubleBuffer re, DoubleBuffer im) {
    void read(ComplexMatrix matrix, int rowFrom, int rows, int columnFrom, int columns) {
      for (int row = 0; row < rows; row++) {
        re.put(row * columns, matrix.re[rowFrom + row], columnFrom, columns);
        im.put(row * columns, matrix.im[rowFrom + row], columnFrom, columns);
      }
    }

    void write(ComplexMatrix matrix, int rowFrom, int rows, int columnFrom, int columns) {
      for (int row = 0; row < rows; row++) {
        re.get(row * columns, matrix.re[rowFrom + row], columnFrom, columns);
        im.get(row * columns, matrix.im[rowFrom + row], columnFrom, columns);
      }
    }
  }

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

  private void run(Product tile) {
    int m = tile.rowTo() - tile.rowFrom();
    int n = tile.columnTo() - tile.columnFrom();
    c.read(tile.c(), tile.rowFrom(), m, tile.columnFrom(), n);
    for (int from = tile.innerFrom(); from < tile.innerTo(); from += OpenBlas.TILE) {
      int k = Math.min(OpenBlas.TILE, tile.innerTo() - from);
      a.read(tile.a(), tile.rowFrom(), m, from, k);
      b.read(tile.b(), from, k, tile.columnFrom(), n);
      add(m, n, k, -1, a.re, b.re, c.re);
      add(m, n, k, 1, a.im, b.im, c.re);
      add(m, n, k, -1, a.re, b.im, c.im);
      add(m, n, k, -1, a.im, b.re, c.im);
    }
    c.write(tile.c(), tile.rowFrom(), m, tile.columnFrom(), n);
  }

  private static void add(
      int m, int n, int k, double sign, DoubleBuffer left, DoubleBuffer right, DoubleBuffer sum) {
    cblas_dgemm(
        CblasRowMajor, CblasNoTrans, CblasNoTrans, m, n, k, sign, left, k, right, n, 1, sum, n);
  }

  private static DoubleBuffer buffer() {
    return ByteBuffer.allocateDirect(Double.BYTES * OpenBlas.TILE * OpenBlas.TILE)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer();
  }
}
