package org.vanatta.charts;

import java.util.List;

/**
 * A labelled scale. An end that is NaN follows the data.
 *
 * @param unit shown after values; "°" also makes the ticks fall on 15, 30, 45 and 90
 * @param categories names for the positions 0, 1, 2 and so on; empty on a numeric axis
 * @param whole whether ticks fall on whole numbers only
 */
public record Axis(
    String label, String unit, double min, double max, List<String> categories, boolean whole) {
  public static final String DEGREES = "°";

  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis of(String label, String unit) {
    return new Axis(label, unit, Double.NaN, Double.NaN, List.of(), false);
  }

  public static Axis degrees(String label) {
    return of(label, DEGREES);
  }

  /** An axis that counts things. */
  public static Axis counting(String label) {
    return new Axis(label, "", Double.NaN, Double.NaN, List.of(), true);
  }

  /** An axis of names, which run to the right or downwards. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, "", -0.5, names.size() - 0.5, names, true);
  }

  public Axis range(double from, double to) {
    return new Axis(label, unit, from, to, categories, whole);
  }

  /** Fixes the lower end. Curves that fall below it run along it, as on a dB floor. */
  public Axis from(double floor) {
    return range(floor, max);
  }

  /** The label with its unit. */
  public String title() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** A value on this axis as a person reads it. */
  public String format(double value) {
    long index = Math.round(value);
    if (Double.isFinite(value) && index >= 0 && index < categories.size()) {
      return categories.get((int) index);
    }
    return Numerals.withUnit(value, unit);
  }
}
