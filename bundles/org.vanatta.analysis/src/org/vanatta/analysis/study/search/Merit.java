package org.vanatta.analysis.study.search;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * An aim as one number, for optimisers that know no requirements: the objective plus a penalty for
 * each excess. Every cost counts in units of its own spread, so that decibels and ohms weigh alike.
 */
record Merit(Aim aim, double[] spreads, double penalty) {
  /** Takes the spreads from a sample of the landscape. */
  static Merit of(Aim aim, List<Trial> sample) {
    double[] spreads = new double[aim.ceilings().length];
    for (int cost = 0; cost < spreads.length; cost++) {
      DescriptiveStatistics values = new DescriptiveStatistics();
      for (Trial trial : sample) {
        if (trial.isValid()) {
          values.addValue(trial.costs()[cost]);
        }
      }
      double spread = values.getPercentile(90) - values.getPercentile(10);
      double range = values.getMax() - values.getMin();
      spreads[cost] = spread > 1e-9 * range ? spread : range > 0 ? range : 1;
    }
    return new Merit(aim, spreads, 1);
  }

  Merit withAim(Aim other) {
    return new Merit(other, spreads, penalty);
  }

  Merit withPenalty(double other) {
    return new Merit(aim, spreads, other);
  }

  /** Smaller is better; infinite for an invalid trial. */
  double of(Trial trial) {
    if (!trial.isValid()) {
      return Double.POSITIVE_INFINITY;
    }
    double merit = trial.costs()[aim.objective()] / spreads[aim.objective()];
    for (int cost = 0; cost < spreads.length; cost++) {
      merit += penalty * aim.excess(trial, cost) / spreads[cost];
    }
    return merit;
  }
}
