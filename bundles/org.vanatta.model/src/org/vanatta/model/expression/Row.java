package org.vanatta.model.expression;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable row of finite numbers: one line of embedded data. */
public final class Row {
  private final double[] values;

  private Row(double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a row holds finite numbers only");
    }
    this.values = values;
  }

  /** A row of these numbers. */
  public static Row of(double... values) {
    return new Row(values.clone());
  }

  /** Reads numbers with spaces between them. */
  public static Row of(String text) {
    return new Row(
        Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray());
  }

  /** How many numbers there are. */
  public int size() {
    return values.length;
  }

  /** One number, from 0. */
  public double get(int index) {
    return values[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row && Arrays.equals(values, row.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
  }
}
