package org.vanatta.analysis.study.search;

/**
 * One point of a search and what was found there.
 *
 * @param costs numbers of which smaller is better; none where the point is invalid
 */
record Trial(double[] point, double[] costs) {
  boolean isValid() {
    return costs.length > 0;
  }
}
