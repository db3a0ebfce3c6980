package org.vanatta.figures.compare;

import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.vanatta.analysis.compare.MetricRow;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.charts.Numerals;
import org.vanatta.solver.results.CrossSection;

/** The cells of a row of metrics as people read them, all with the same decimals. */
public record MetricText(MetricRow row) {
  /** Stands beside the best value, so that it shows without colour too. */
  public static final String BEST = "★";

  /** The value of one design, or a dash. */
  public String value(int design) {
    return Numerals.fixed(row.values().get(design).orElse(Double.NaN), decimals());
  }

  /** The change from the first design with its sign, or empty text. */
  public String change(int design) {
    OptionalDouble change = row.change(design);
    if (change.isEmpty()) {
      return "";
    }
    String size = Numerals.fixed(Math.abs(change.getAsDouble()), decimals());
    return (Double.parseDouble(size) == 0 ? "±" : change.getAsDouble() > 0 ? "+" : "−") + size;
  }

  /** Value, change and mark in one: "2.820 (+0.202) ★". */
  public String cell(int design) {
    String change = change(design);
    return value(design)
        + (change.isEmpty() ? "" : " (" + change + ")")
        + (row.isBest(design) ? " " + BEST : "");
  }

  /** What a value of ±300 dB stands for, and empty text for any other. */
  public static String remark(Metric metric, OptionalDouble value) {
    boolean clipped =
        metric.unit().startsWith("dB") && Math.abs(value.orElse(0)) == -CrossSection.NULL_DB;
    return clipped ? " ±300 dB stands for an exact null." : "";
  }

  /** What the metric is, and which way is better. */
  public String explanation() {
    return row.metric().explanation()
        + row.values().stream()
            .map(value -> remark(row.metric(), value))
            .distinct()
            .collect(Collectors.joining())
        + switch (row.metric().better()) {
          case HIGHER -> " Higher is better.";
          case LOWER -> " Lower is better.";
          case NEITHER -> "";
        };
  }

  private int decimals() {
    String unit = row.metric().unit();
    if (unit.equals("°") || unit.startsWith("dB")) {
      return unit.equals("°") ? 1 : 2;
    }
    double size = row.magnitude();
    return Math.clamp(3 - (long) Math.floor(Math.log10(size)), 0, size < 0.01 ? 6 : 3);
  }
}
