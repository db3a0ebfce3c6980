package org.vanatta.analysis.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Wave;

/**
 * Designs side by side: what differs in them, and their metrics. The first is the reference from
 * which changes count. A single design is a comparison too, in which all is equal.
 */
public record Comparison(List<Variant> variants, DesignDiff diff, List<MetricRow> metrics) {
  /** The most designs in one comparison: as many as colours can be told apart. */
  public static final int MAX_DESIGNS = 8;

  private static final double TELLING_ANGLE = 30;

  /** Compares designs that have been solved. */
  public static Comparison of(List<Variant> variants) {
    List<MetricRow> rows = new ArrayList<>();
    for (Metric metric : Metrics.all()) {
      List<OptionalDouble> values = variants.stream().map(each -> value(each, metric)).toList();
      if (values.stream().anyMatch(OptionalDouble::isPresent)) {
        rows.add(new MetricRow(metric, values));
      }
    }
    var designs = variants.stream().map(variant -> variant.snapshot().toDesign()).toList();
    return new Comparison(List.copyOf(variants), new DesignDiff(designs), List.copyOf(rows));
  }

  private static OptionalDouble value(Variant variant, Metric metric) {
    return variant.metrics().get(metric.name()) instanceof Double value
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }

  /** The labels of the designs. */
  public List<String> labels() {
    return variants.stream().map(Variant::label).toList();
  }

  /** Whether the designs that could be solved meet waves of different frequency. */
  public boolean frequenciesDiffer() {
    return differ(result -> (float) result.assembly().frequencyHz());
  }

  /** An angle of the first scan that lies off broadside, where return and mirror lobe part. */
  public double tellingAngle() {
    return variants.stream()
        .flatMap(variant -> variant.result().stream())
        .limit(1)
        .flatMap(result -> result.assembly().waves().stream())
        .map(Wave::theta)
        .min(Comparator.comparingDouble(theta -> Math.abs(theta - TELLING_ANGLE)))
        .orElse(TELLING_ANGLE);
  }

  /** Why some designs have no results, each with its label. */
  public List<String> errors() {
    return problems(true);
  }

  /** The warnings of the designs, each with its label. */
  public List<String> warnings() {
    return problems(false);
  }

  private List<String> problems(boolean errors) {
    List<String> messages = new ArrayList<>();
    for (Variant variant : variants) {
      for (Problem problem : variant.problems()) {
        if (problem.isError() == errors) {
          messages.add(variant.label() + ": " + problem.message());
        }
      }
    }
    return messages;
  }

  /** Why the metrics may not compare like with like. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (differ(result -> result.assembly().waves())) {
      caveats.add(
          "The scans differ, and each design's metrics are taken over its own."
              + (differ(result -> result.assembly().waves().size())
                  ? " A deviation is a sum over the angles, so it grows with their number."
                  : ""));
    }
    if (frequenciesDiffer()) {
      caveats.add(
          "The frequencies differ. g and dB λ² count in each design's own wavelength;"
              + " only dBsm says what a radar sees.");
    }
    return caveats;
  }

  private boolean differ(Function<Result, Object> property) {
    return variants.stream()
            .flatMap(each -> each.result().stream())
            .map(property)
            .distinct()
            .count()
        > 1;
  }
}
