package org.vanatta.analysis.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Progress;

/**
 * One of the compared designs: solved, or with the reason why it cannot be.
 *
 * @param label what it is called in columns and legends
 * @param metrics those that apply to it; none where it is invalid
 * @param problems its error, or else its warnings
 */
public record Variant(
    String label,
    Snapshot snapshot,
    Optional<Result> result,
    Map<String, Double> metrics,
    List<Problem> problems) {

  /** Solves a design and takes its metrics. An invalid design is a variant too. */
  public static Variant solve(String label, Snapshot snapshot, Progress progress) {
    try {
      return of(label, snapshot.checked().solve(progress));
    } catch (InvalidDesignException e) {
      return invalid(label, snapshot, e);
    }
  }

  /** Takes the metrics of a result, which may have to compute them. */
  public static Variant of(String label, Result result) {
    try {
      Map<String, Double> metrics = result.metrics();
      return new Variant(label, result.snapshot(), Optional.of(result), metrics, result.warnings());
    } catch (InvalidDesignException e) {
      return invalid(label, result.snapshot(), e);
    }
  }

  private static Variant invalid(String label, Snapshot snapshot, InvalidDesignException cause) {
    return new Variant(label, snapshot, Optional.empty(), Map.of(), List.of(cause.problem()));
  }

  /** The same under another label. */
  public Variant called(String other) {
    return new Variant(other, snapshot, result, metrics, problems);
  }

  /** What kind of design it is: "4 dipoles · 3.21 GHz · coupled". */
  public String outline() {
    if (result.isEmpty()) {
      return "invalid";
    }
    Assembly assembly = result.get().assembly();
    int count = assembly.elements().size();
    return String.join(
        " · ",
        count + (count == 1 ? " dipole" : " dipoles"),
        Numbers.hertz(assembly.frequencyHz()),
        snapshot.model().getLiteral()
            + (assembly.reflector().geometry().ground() ? " · over ground" : ""));
  }
}
