package org.vanatta.solver.moments;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.LegendreRuleFactory;
import org.apache.commons.math3.util.Pair;

/** Gauss–Legendre points and weights on −1 … 1. */
public record GaussRule(double[] points, double[] weights) {
  public static final int MOST_POINTS = 16;

  private static final LegendreRuleFactory FACTORY = new LegendreRuleFactory();
  private static final GaussRule[] RULES =
      IntStream.rangeClosed(1, MOST_POINTS).mapToObj(GaussRule::compute).toArray(GaussRule[]::new);

  public static GaussRule of(int points) {
    return RULES[points - 1];
  }

  private static GaussRule compute(int points) {
    Pair<double[], double[]> rule = FACTORY.getRule(points);
    return new GaussRule(rule.getFirst(), rule.getSecond());
  }
}
