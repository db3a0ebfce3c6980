package org.vanatta.analysis.study.tolerance;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** How one number scatters over the built copies that could be solved. */
public final class Spread {
  private final double nominal;
  private final double[] values;

  Spread(double nominal, double[] samples) {
    this.nominal = nominal;
    values = Arrays.stream(samples).filter(Double::isFinite).sorted().toArray();
  }

  /** The value without errors. */
  public double nominal() {
    return nominal;
  }

  public double mean() {
    return StatUtils.mean(values);
  }

  public double standardDeviation() {
    return Math.sqrt(StatUtils.variance(values));
  }

  public double min() {
    return StatUtils.min(values);
  }

  public double max() {
    return StatUtils.max(values);
  }

  /** The value below which so many per cent of the copies lie. */
  public double percentile(double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, percent);
  }

  /** How many copies fall into each of some equal bins from the least value to the largest. */
  public double[] histogram(int bins) {
    double[] counts = new double[bins];
    double least = min();
    double width = (max() - least) / bins;
    for (double value : values) {
      counts[width > 0 ? Math.min(bins - 1, (int) ((value - least) / width)) : bins / 2]++;
    }
    return counts;
  }
}
