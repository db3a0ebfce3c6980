package org.vanatta.analysis.compare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.vanatta.analysis.metrics.Metric;

/**
 * One metric of all compared designs.
 *
 * @param values one a design; empty where it is invalid or has no such figure
 */
public record MetricRow(Metric metric, List<OptionalDouble> values) {
  /** Values that agree this closely, relative to their size or to 1, differ only by rounding. */
  private static final double TIE = 1e-9;

  /** How far a design lies above the first, where both have a value and it is not the first. */
  public OptionalDouble change(int design) {
    OptionalDouble reference = values.getFirst();
    OptionalDouble value = values.get(design);
    if (design == 0 || reference.isEmpty() || value.isEmpty()) {
      return OptionalDouble.empty();
    }
    boolean tie = ties(value.getAsDouble(), reference.getAsDouble());
    return OptionalDouble.of(tie ? 0 : value.getAsDouble() - reference.getAsDouble());
  }

  /** 1 where a design is better than the first, -1 where it is worse, and else 0. */
  public int verdict(int design) {
    return (int) Math.signum(sense() * change(design).orElse(0));
  }

  /** Whether no design is better than this one, and at least one is worse. */
  public boolean isBest(int design) {
    if (values.get(design).isEmpty() || sense() == 0) {
      return false;
    }
    double own = sense() * values.get(design).getAsDouble();
    double[] others = given().map(value -> sense() * value).filter(it -> !ties(it, own)).toArray();
    return others.length > 0 && DoubleStream.of(others).allMatch(other -> other < own);
  }

  /** The size of the smallest value that is not 0, which sets the decimals of all. */
  public double magnitude() {
    return given().map(Math::abs).filter(size -> size > TIE).min().orElse(1);
  }

  private DoubleStream given() {
    return values.stream().flatMapToDouble(OptionalDouble::stream);
  }

  private int sense() {
    return switch (metric.better()) {
      case HIGHER -> 1;
      case LOWER -> -1;
      case NEITHER -> 0;
    };
  }

  private static boolean ties(double one, double other) {
    return Math.abs(one - other) <= TIE * Math.max(1, Math.abs(one));
  }
}
