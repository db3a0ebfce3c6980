package org.vanatta.analysis.study;

import java.util.Arrays;

/**
 * The metrics of one design, in the order of their gauge.
 *
 * @param values NaN where there is none
 * @param problem why a value is missing; empty if none is
 * @param mayOscillate whether the loop gain reaches 1, so that the values cannot be trusted
 */
public record Reading(double[] values, String problem, boolean mayOscillate) {
  /** What to tell of a design whose loop gain reaches 1. */
  public static final String OSCILLATION = "the loop gain reaches 1, so it may oscillate";

  /** The reading of a design that cannot be solved. */
  public static Reading gap(int metrics, String problem) {
    double[] none = new double[metrics];
    Arrays.fill(none, Double.NaN);
    return new Reading(none, problem, false);
  }

  /** Whether it has every value. */
  public boolean isWhole() {
    return problem.isEmpty();
  }

  /** The problem, or else the warning, or else empty text. */
  public String remark() {
    return isWhole() && mayOscillate ? OSCILLATION : problem;
  }
}
