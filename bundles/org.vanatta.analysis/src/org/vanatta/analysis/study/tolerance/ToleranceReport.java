package org.vanatta.analysis.study.tolerance;

import java.util.List;
import java.util.Locale;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Requirement;
import org.vanatta.solver.Wave;

/**
 * What became of the built copies of a design.
 *
 * @param passed the copies that meet every requirement; one that cannot be solved does not
 * @param band the backscatter g at each of some waves
 */
public record ToleranceReport(
    int samples,
    int passed,
    List<Outcome> outcomes,
    List<Yield> yields,
    List<BandPoint> band,
    List<String> warnings) {

  /** One metric: its spread, and the tolerances by their influence on it, the strongest first. */
  public record Outcome(Metric metric, Spread spread, List<Influence> influences) {}

  /** The share of the copies that meet one requirement. */
  public record Yield(Requirement requirement, double share) {}

  /** The backscatter of the copies at one wave. */
  public record BandPoint(Wave wave, Spread spread) {}

  /** The share of the copies that meet every requirement. */
  public double overallYield() {
    return passed / (double) samples;
  }

  /** The yield in words, with its standard error; empty if nothing is required. */
  public String describeYield() {
    double share = overallYield();
    // Two passes and two failures more (Agresti and Coull) keep the error above 0 at 0 and 100 %.
    double adjusted = (passed + 2.0) / (samples + 4);
    return yields.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT,
            "Yield %.1f %% ± %.1f: %d of %d copies meet %s",
            100 * share,
            100 * Math.sqrt(adjusted * (1 - adjusted) / (samples + 4)),
            passed,
            samples,
            String.join(
                " and ", yields.stream().map(each -> each.requirement().toString()).toList()));
  }
}
