package org.vanatta.solver.linalg;

import java.util.Arrays;
import org.vanatta.solver.Complex;

/** A square matrix as a list of entries; entries at one place add up. */
public final class SparseMatrix {
  /** Receives the entries one by one. */
  @FunctionalInterface
  public interface Visitor {
    void accept(int row, int column, double re, double im);
  }

  private final int size;
  private int[] places;
  private double[] values;
  private int used;

  public SparseMatrix(int size) {
    this.size = size;
    places = new int[2 * size + 2];
    values = new double[2 * size + 2];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return used == 0;
  }

  public void add(int row, int column, Complex value) {
    add(row, column, value.re(), value.im());
  }

  public void add(int row, int column, double re, double im) {
    if (re == 0 && im == 0) {
      return;
    }
    if (used == places.length) {
      places = Arrays.copyOf(places, 2 * used);
      values = Arrays.copyOf(values, 2 * used);
    }
    places[used] = row;
    values[used++] = re;
    places[used] = column;
    values[used++] = im;
  }

  public void forEach(Visitor visitor) {
    for (int i = 0; i < used; i += 2) {
      visitor.accept(places[i], places[i + 1], values[i], values[i + 1]);
    }
  }

  /** Adds {@code factor · this · x} to {@code sum}. */
  public void addProduct(double factor, ComplexMatrix x, ComplexMatrix sum) {
    for (int i = 0; i < used; i += 2) {
      sum.addRow(places[i], factor * values[i], factor * values[i + 1], x, places[i + 1]);
    }
  }
}
