package org.vanatta.host;

import org.vanatta.analysis.api.MetricFormula;
import org.vanatta.analysis.api.Results;

/** A metric as another plug-in would add it, with nothing but the public API. */
public final class BroadsideReturn implements MetricFormula {
  @Override
  public double valueOf(Results results) {
    return results.scan().getFirst().backscatter();
  }
}
