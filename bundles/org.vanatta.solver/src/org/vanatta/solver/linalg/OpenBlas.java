package org.vanatta.solver.linalg;

/** Decides when matrix products go to OpenBLAS. */
final class OpenBlas {
  static final int TILE = 512;

  private OpenBlas() {}

  static boolean isWorthwhile(int rows, int inner, int columns) {
    return false;
  }

  static void subtract(Product tile) {
    throw new IllegalStateException("OpenBLAS is not loaded");
  }
}
