package org.vanatta.analysis.study.search;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The cost to make small, while every cost stays at or under its ceiling.
 *
 * @param ceilings one for each cost, infinite where it is free
 */
record Aim(int objective, double[] ceilings) implements Comparator<Trial> {
  Aim withObjective(int other) {
    return new Aim(other, ceilings);
  }

  Aim withCeiling(int cost, double ceiling) {
    double[] lowered = ceilings.clone();
    lowered[cost] = Math.min(lowered[cost], ceiling);
    return new Aim(objective, lowered);
  }

  boolean isMetBy(Trial trial) {
    return shortfall(trial) == 0;
  }

  /** How far one cost is above its ceiling. */
  double excess(Trial trial, int cost) {
    return Math.max(0, trial.costs()[cost] - ceilings[cost]);
  }

  private double shortfall(Trial trial) {
    if (!trial.isValid()) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int cost = 0; cost < ceilings.length; cost++) {
      sum += excess(trial, cost);
    }
    return sum;
  }

  /** Negative if the first is better: it comes nearer to the ceilings, or else costs less. */
  int rank(Trial first, Trial second) {
    int order = Double.compare(shortfall(first), shortfall(second));
    return order != 0 || !first.isValid()
        ? order
        : Double.compare(first.costs()[objective], second.costs()[objective]);
  }

  /** Ties go by the point, so that the best of some trials does not depend on their order. */
  @Override
  public int compare(Trial first, Trial second) {
    int order = rank(first, second);
    return order != 0 ? order : Arrays.compare(first.point(), second.point());
  }
}
