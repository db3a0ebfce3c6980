package org.vanatta.analysis.metrics;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.evaluation.InvalidDesignException;

/**
 * One figure of a result.
 *
 * @param name what scripts and studies call it
 * @param unit empty for a plain number
 * @param relevant whether it is listed for a valid design without being asked for
 */
public record Metric(
    String name,
    String label,
    String unit,
    Better better,
    String explanation,
    Predicate<Snapshot> relevant,
    ToDoubleFunction<Result> formula) {

  /** Which of two values is the better one. */
  public enum Better {
    HIGHER,
    LOWER,
    NEITHER
  }

  /** Whether it is listed for a design without being asked for. */
  public boolean appliesTo(Snapshot snapshot) {
    try {
      return relevant.test(snapshot);
    } catch (InvalidDesignException e) {
      return false;
    }
  }

  /**
   * The value, which is always finite.
   *
   * @throws InvalidDesignException with the reason where there is none
   */
  public double value(Result result) {
    double value = result.guarded(() -> formula.applyAsDouble(result));
    if (!Double.isFinite(value)) {
      throw new InvalidDesignException(
          result.snapshot().design(), null, name + " has no finite value here");
    }
    return value;
  }

  /** The label with the unit, for an axis or a column. */
  public String heading() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
