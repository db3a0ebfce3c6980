package org.vanatta.analysis.study.search;

import java.util.List;

/**
 * A design that a search has found.
 *
 * @param point its place in the search space
 * @param objectives the value of each objective
 * @param misses each requirement that it fails, in words and with the value that it reaches
 */
public record Candidate(double[] point, double[] objectives, List<String> misses) {
  /** Whether it meets every requirement. */
  public boolean isAcceptable() {
    return misses.isEmpty();
  }
}
