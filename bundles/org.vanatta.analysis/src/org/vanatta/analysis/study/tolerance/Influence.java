package org.vanatta.analysis.study.tolerance;

import java.util.List;

/**
 * How far one tolerance moves one metric while everything else is exact.
 *
 * @param change the root mean square distance of the metric from its nominal value
 * @param share of the squared changes of all tolerances
 * @param parts for the positions and the lines of a small design: what each does alone at the end
 *     of its tolerance, the strongest first
 */
public record Influence(String label, double change, double share, List<Part> parts) {
  /** One coordinate or one line, and the larger change that it makes at either end. */
  public record Part(String label, double change) {}

  /** The tolerance with its strongest part, where it has parts. */
  public String culprit() {
    return parts.isEmpty() ? label : label + ", above all " + parts.getFirst().label();
  }
}
