package org.vanatta.ui.studies;

import org.vanatta.analysis.api.MetricFormula;
import org.vanatta.analysis.api.Results;

/** A metric of another plug-in, whose least value is known. */
public final class Mismatch implements MetricFormula {
  @Override
  public double valueOf(Results results) {
    return Math.abs(results.parameters().getOrDefault("z0", 0.0) - 50);
  }
}
