package org.vanatta.analysis.study.search;

import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.model.design.Goal;

/** A metric to make as large, or as small, as it can be. */
public record Objective(Metric metric, Goal goal) {
  static Objective of(@Nullable String name, Goal goal) {
    if (name == null || name.isBlank()) {
      throw new StudyException("there is no metric to improve; choose one, such as backscatterMin");
    }
    return new Objective(Gauge.metric(name.strip()), goal);
  }

  /** The factor that turns the metric into a cost, and back. */
  double sign() {
    return goal == Goal.MAXIMIZE ? -1 : 1;
  }

  @Override
  public String toString() {
    return (goal == Goal.MAXIMIZE ? "largest " : "least ") + metric.name();
  }
}
