package org.vanatta.solver.linalg;

import org.vanatta.solver.Complex;
import org.vanatta.solver.Progress;

/**
 * A dense matrix with real and imaginary parts in separate rows, the layout whose loops the JIT
 * compiler turns into vector instructions. Its arrays are open to the hot loops.
 */
public final class ComplexMatrix {
  public final double[][] re;
  public final double[][] im;
  private final int columns;

  public ComplexMatrix(int rows, int columns) {
    this(new double[rows][], new double[rows][], columns);
    for (int row = 0; row < rows; row++) {
      re[row] = new double[columns];
      im[row] = new double[columns];
    }
  }

  private ComplexMatrix(double[][] re, double[][] im, int columns) {
    this.re = re;
    this.im = im;
    this.columns = columns;
  }

  /** The heap that a matrix of this size takes. */
  public static long bytes(long rows, long columns) {
    return rows * (16 * columns + 40);
  }

  public int rows() {
    return re.length;
  }

  public int columns() {
    return columns;
  }

  public Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  public void set(int row, int column, Complex value) {
    re[row][column] = value.re();
    im[row][column] = value.im();
  }

  public void add(int row, int column, double real, double imaginary) {
    re[row][column] += real;
    im[row][column] += imaginary;
  }

  /** Adds (real + j imaginary) times a row of {@code source} to a row of this. */
  public void addRow(int row, double real, double imaginary, ComplexMatrix source, int sourceRow) {
    Product.addScaled(
        re[row], im[row], real, imaginary, source.re[sourceRow], source.im[sourceRow], 0, columns);
  }

  /** Adds the entry-by-entry product of one row of two matrices to a row of this. */
  public void addEntrywiseProduct(int row, ComplexMatrix first, ComplexMatrix second, int source) {
    double[] ar = first.re[source];
    double[] ai = first.im[source];
    double[] br = second.re[source];
    double[] bi = second.im[source];
    double[] real = re[row];
    double[] imaginary = im[row];
    for (int j = 0; j < columns; j++) {
      real[j] += ar[j] * br[j] - ai[j] * bi[j];
      imaginary[j] += ar[j] * bi[j] + ai[j] * br[j];
    }
  }

  public ComplexMatrix copy() {
    ComplexMatrix copy = new ComplexMatrix(new double[rows()][], new double[rows()][], columns);
    for (int row = 0; row < rows(); row++) {
      copy.re[row] = re[row].clone();
      copy.im[row] = im[row].clone();
    }
    return copy;
  }

  /** A view of the rows from {@code from} up to {@code to}, which shares their values. */
  public ComplexMatrix rowRange(int from, int to) {
    if (from == 0 && to == rows()) {
      return this;
    }
    ComplexMatrix view =
        new ComplexMatrix(new double[to - from][], new double[to - from][], columns);
    System.arraycopy(re, from, view.re, 0, to - from);
    System.arraycopy(im, from, view.im, 0, to - from);
    return view;
  }

  /** A view of the listed rows, which shares their values. */
  public ComplexMatrix rowsAt(int[] rows) {
    ComplexMatrix view =
        new ComplexMatrix(new double[rows.length][], new double[rows.length][], columns);
    for (int i = 0; i < rows.length; i++) {
      view.re[i] = re[rows[i]];
      view.im[i] = im[rows[i]];
    }
    return view;
  }

  /** A view of this with the rows of {@code lower} beneath it. */
  public ComplexMatrix above(ComplexMatrix lower) {
    int rows = rows() + lower.rows();
    ComplexMatrix view = new ComplexMatrix(new double[rows][], new double[rows][], columns);
    System.arraycopy(re, 0, view.re, 0, rows());
    System.arraycopy(im, 0, view.im, 0, rows());
    System.arraycopy(lower.re, 0, view.re, rows(), lower.rows());
    System.arraycopy(lower.im, 0, view.im, rows(), lower.rows());
    return view;
  }

  /** A copy of the entries in the listed rows and columns. */
  public ComplexMatrix select(int[] rows, int[] chosenColumns) {
    ComplexMatrix part = new ComplexMatrix(rows.length, chosenColumns.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < chosenColumns.length; j++) {
        part.re[i][j] = re[rows[i]][chosenColumns[j]];
        part.im[i][j] = im[rows[i]][chosenColumns[j]];
      }
    }
    return part;
  }

  /** A copy of one column, as a matrix of one row. */
  public ComplexMatrix columnAsRow(int column) {
    ComplexMatrix vector = new ComplexMatrix(1, rows());
    for (int row = 0; row < rows(); row++) {
      vector.re[0][row] = re[row][column];
      vector.im[0][row] = im[row][column];
    }
    return vector;
  }

  public ComplexMatrix transposed() {
    ComplexMatrix result = new ComplexMatrix(columns, rows());
    for (int band = 0; band < rows(); band += 32) {
      int end = Math.min(rows(), band + 32);
      for (int column = 0; column < columns; column++) {
        for (int row = band; row < end; row++) {
          result.re[column][row] = re[row][column];
          result.im[column][row] = im[row][column];
        }
      }
    }
    return result;
  }

  /** Completes a symmetric matrix whose entries were each put on one side of the diagonal only. */
  public void mirror() {
    for (int band = 0; band < rows(); band += 32) {
      for (int column = 0; column < Math.min(rows(), band + 32); column++) {
        for (int row = Math.max(band, column + 1); row < Math.min(rows(), band + 32); row++) {
          re[row][column] += re[column][row];
          im[row][column] += im[column][row];
          re[column][row] = re[row][column];
          im[column][row] = im[row][column];
        }
      }
    }
  }

  public ComplexMatrix times(ComplexMatrix right, Progress progress) {
    ComplexMatrix product = new ComplexMatrix(rows(), right.columns);
    product.subtractProduct(this, right, progress);
    product.scale(-1);
    return product;
  }

  /** Subtracts {@code left · right} from this. */
  public void subtractProduct(ComplexMatrix left, ComplexMatrix right, Progress progress) {
    new Product(this, left, right, 0, rows(), 0, right.rows(), 0, columns).subtract(progress);
  }

  public void scale(double factor) {
    for (int row = 0; row < rows(); row++) {
      for (int column = 0; column < columns; column++) {
        re[row][column] *= factor;
        im[row][column] *= factor;
      }
    }
  }

  /** The Frobenius norm; it is not finite if an entry is not. */
  public double norm() {
    double sum = 0;
    for (int row = 0; row < rows(); row++) {
      for (int column = 0; column < columns; column++) {
        sum += re[row][column] * re[row][column] + im[row][column] * im[row][column];
      }
    }
    return Math.sqrt(sum);
  }
}
