package org.vanatta.analysis.api;

import java.util.List;
import java.util.Map;

/**
 * The results of a solved design. Each is computed when it is first asked for, so ask off the UI
 * thread.
 *
 * @noimplement Later releases may add methods.
 */
public interface Results {
  /** The frequency of the wave. */
  double frequencyHz();

  /** The number of wires. */
  int elementCount();

  /** The parameters as bare numbers: wavelengths, degrees, ohms, hertz or decibels. */
  Map<String, Double> parameters();

  /** The names of the metrics that this design has. */
  List<String> metricNames();

  /**
   * One metric, such as "worstCase". It is always finite.
   *
   * @throws IllegalArgumentException if the design has no such metric
   */
  double metric(String name);

  /** The return at each angle of the scan. */
  List<ScanPoint> scan();

  /** What a user should know beside the numbers. */
  List<String> warnings();
}
