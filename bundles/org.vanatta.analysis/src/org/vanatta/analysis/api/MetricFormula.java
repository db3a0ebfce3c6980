package org.vanatta.analysis.api;

/**
 * Computes a metric that a plug-in adds through the extension point org.vanatta.analysis.metrics.
 */
@FunctionalInterface
public interface MetricFormula {
  /**
   * The value for one design. Sweeps and optimisers call it often, and from several threads at
   * once. An exception, or a value that is not finite, becomes a gap with its reason.
   */
  double valueOf(Results results);
}
