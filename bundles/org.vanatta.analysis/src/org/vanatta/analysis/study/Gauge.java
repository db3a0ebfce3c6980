package org.vanatta.analysis.study;

import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;

/**
 * Reads some metrics off any design, and computes no others.
 *
 * @param warning whether it also checks a design with gain for oscillation
 */
public record Gauge(List<Metric> metrics, boolean warning) {
  /** The metrics with these names, each once; without names, all that apply to the design. */
  public static Gauge of(Snapshot design, List<String> names) {
    List<Metric> named = names.stream().map(String::strip).distinct().map(Gauge::metric).toList();
    return new Gauge(named.isEmpty() ? Metrics.of(design) : named, true);
  }

  /**
   * The metric with a name.
   *
   * @throws StudyException if there is none
   */
  public static Metric metric(String name) {
    return Metrics.named(name).orElseThrow(() -> new StudyException(Metrics.unknown(name)));
  }

  /** For designs that nobody will see, where the costly check for oscillation would be wasted. */
  public Gauge unwarned() {
    return new Gauge(metrics, false);
  }

  /** Solves a design. One that is invalid gives a gap with its reason. */
  public Reading read(Snapshot design, Progress progress) {
    try {
      return read(design.solve(quiet(progress)));
    } catch (InvalidDesignException e) {
      return Reading.gap(metrics.size(), e.problem().message());
    }
  }

  /** A metric that fails leaves the others standing. */
  public Reading read(Result result) {
    double[] values = new double[metrics.size()];
    String problem = "";
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = metrics.get(i).value(result);
      } catch (InvalidDesignException e) {
        values[i] = Double.NaN;
        problem = problem.isEmpty() ? e.problem().message() : problem;
      }
    }
    return new Reading(values, problem, warning && problem.isEmpty() && result.mayOscillate());
  }

  /** Cancels with a study, but keeps the stages of its many solves out of the study's progress. */
  public static Progress quiet(Progress study) {
    return study::isCancelled;
  }
}
