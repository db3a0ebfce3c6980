package org.vanatta.charts;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable row of numbers. A value that is not finite is a gap. */
public final class Samples {
  private final double[] values;

  private Samples(double[] values) {
    this.values = values;
  }

  public static Samples of(double... values) {
    return new Samples(values.clone());
  }

  public static Samples of(int size, IntToDoubleFunction value) {
    double[] values = new double[size];
    Arrays.setAll(values, value);
    return new Samples(values);
  }

  /** Evenly spaced values that include both ends. */
  public static Samples between(double from, double to, int size) {
    return of(size, i -> size == 1 ? from : from + (to - from) * i / (size - 1));
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  public Samples map(DoubleUnaryOperator function) {
    return of(values.length, i -> function.applyAsDouble(values[i]));
  }

  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  /** The values without the gaps. */
  public DoubleStream finite() {
    return stream().filter(Double::isFinite);
  }

  /** The index of the value that is closest to {@code value}, or -1 if there are only gaps. */
  public int nearest(double value) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      double distance = Math.abs(values[i] - value);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }

  void requireSize(int size) {
    if (values.length != size) {
      throw new IllegalArgumentException(values.length + " values where " + size + " are needed");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Samples samples && Arrays.equals(values, samples.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
