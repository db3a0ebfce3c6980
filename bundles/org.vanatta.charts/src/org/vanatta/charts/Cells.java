package org.vanatta.charts;

import java.util.Map;

/**
 * A heat map: values on a grid, shown as colours and explained by a colour bar.
 *
 * @param scale the quantity, and the range of the colours
 * @param x the middles of the columns, rising or falling, not necessarily evenly
 * @param values at {@code row * x.size() + column}; one that is not finite is a gap
 * @param smooth whether colours are interpolated between the middles
 * @param notes by the index of the value, what the read-out adds; for a gap, its reason
 */
public record Cells(
    Axis scale, Samples x, Samples y, Samples values, boolean smooth, Map<Integer, String> notes)
    implements Layer {
  public Cells {
    values.requireSize(x.size() * y.size());
    notes = Map.copyOf(notes);
  }

  public static Cells of(Axis scale, Samples x, Samples y, Samples values) {
    return new Cells(scale, x, y, values, false, Map.of());
  }

  public static Cells of(Axis scale, double[] x, double[] y, double[] values) {
    return of(scale, Samples.of(x), Samples.of(y), Samples.of(values));
  }

  @Override
  public String name() {
    return "";
  }

  public double value(int column, int row) {
    return values.get(row * x.size() + column);
  }

  public Cells smoothed() {
    return new Cells(scale, x, y, values, true, notes);
  }

  public Cells noting(Map<Integer, String> byIndex) {
    return new Cells(scale, x, y, values, smooth, byIndex);
  }
}
