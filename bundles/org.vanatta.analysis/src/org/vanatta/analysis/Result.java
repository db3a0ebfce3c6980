package org.vanatta.analysis;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FREQUENCY_OFFSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Cautions;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Progress;
import org.vanatta.solver.SolverException;
import org.vanatta.solver.results.ScanResult;
import org.vanatta.solver.results.ShiftedReturn;
import org.vanatta.solver.results.Solution;
import org.vanatta.solver.results.Solver;

/**
 * A solved snapshot. Each figure is computed when it is first asked for, and then kept, so ask off
 * the UI thread.
 */
public final class Result {
  /** What is known so far; the same result under another progress shares it. */
  private static final class Known {
    final Lazy<Stability> stability = new Lazy<>();
    final Lazy<ModulatedReturn> modulated = new Lazy<>();
    final Lazy<List<ShiftedReturn>> shifted = new Lazy<>();
    final Lazy<Measured> metrics = new Lazy<>();
  }

  private final Snapshot snapshot;
  private final Solution solution;
  private final ScanResult scan;
  private final Progress progress;
  private final Known known;

  private Result(
      Snapshot snapshot, Solution solution, ScanResult scan, Progress progress, Known known) {
    this.snapshot = snapshot;
    this.solution = solution;
    this.scan = scan;
    this.progress = progress;
    this.known = known;
  }

  static Result of(Snapshot snapshot, Progress progress) {
    Assembly assembly = snapshot.assemble();
    try {
      Solution solution = Solver.solve(assembly.reflector(), progress);
      return new Result(snapshot, solution, solution.scan(assembly.waves()), progress, new Known());
    } catch (SolverException e) {
      throw placed(assembly, e);
    }
  }

  static InvalidDesignException placed(Assembly assembly, SolverException failure) {
    String cause = String.valueOf(failure.getMessage());
    if (failure.wire().isEmpty()) {
      return new InvalidDesignException(assembly.design(), null, cause);
    }
    Element element = assembly.elements().get(failure.wire().getAsInt());
    return new InvalidDesignException(element.source(), null, element.label() + ": " + cause);
  }

  /** Runs work on the solution, and turns a failure of the solver into a problem of the design. */
  public <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (SolverException e) {
      throw placed(assembly(), e);
    }
  }

  /** The same result, with all that it has computed, for a job with its own cancellation. */
  public Result withProgress(Progress other) {
    return new Result(
        snapshot, solution.withProgress(other), scan.withProgress(other), other, known);
  }

  /** What follows and cancels this result's work. */
  public Progress progress() {
    return progress;
  }

  /** What was solved. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Its elements, lines and waves. */
  public Assembly assembly() {
    return snapshot.assemble();
  }

  /** For any wave. */
  public Solution solution() {
    return solution;
  }

  /** For the waves of the design's scan. */
  public ScanResult scan() {
    return scan;
  }

  /**
   * One metric.
   *
   * @throws InvalidDesignException if the name is unknown or the design has no such figure
   */
  public double metric(String name) {
    Optional<Metric> metric = Metrics.named(name);
    if (metric.isEmpty()) {
      throw new InvalidDesignException(snapshot.design(), null, Metrics.unknown(name));
    }
    return metric.get().value(this);
  }

  /** Every metric that applies, in their order. One that fails is left out, with a warning. */
  public Map<String, Double> metrics() {
    return measure().values;
  }

  /** The loop gain over the band. */
  public Stability stability() {
    return known.stability.get(() -> Stability.of(snapshot, progress));
  }

  /** The return's change between the states of the modulation, if the design has one. */
  public Optional<ModulatedReturn> modulated() {
    return snapshot.design().getModulation() == null
        ? Optional.empty()
        : Optional.of(
            known.modulated.get(() -> guarded(() -> ModulatedReturn.of(snapshot, progress))));
  }

  /** The frequency of the return where the lines shift it, else that of the wave. */
  public double shiftedFrequencyHz() {
    return assembly().frequencyHz()
        + snapshot.scope().value(DESIGN__FREQUENCY_OFFSET, snapshot.design());
  }

  /** The shifted return for each wave of the scan; empty where the lines shift nothing. */
  public List<ShiftedReturn> shifted() {
    if (!assembly().reflector().network().hasMixers()) {
      return List.of();
    }
    return known.shifted.get(
        () -> {
          Solution other = snapshot.atFrequency(shiftedFrequencyHz()).solve(progress).solution;
          double ratio = shiftedFrequencyHz() / assembly().frequencyHz();
          return guarded(() -> solution.shiftedReturns(other, ratio, scan.waves()));
        });
  }

  /**
   * Whether the loop gain reaches 1 somewhere in the band. For a passive design it costs nothing.
   */
  public boolean mayOscillate() {
    return Stability.isActive(snapshot) && stability().peak() >= 1;
  }

  /** What a user should know beside the numbers. An oscillation comes first. */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    if (mayOscillate()) {
      warnings.add(Problem.warning(snapshot.design(), null, stability().warning()));
    }
    warnings.addAll(Cautions.about(assembly()));
    known.metrics.ifPresent(measured -> warnings.addAll(measured.failures));
    return warnings;
  }

  private Measured measure() {
    return known.metrics.get(
        () -> {
          guarded(scan::returns);
          Map<String, Double> values = new LinkedHashMap<>();
          List<Problem> failures = new ArrayList<>();
          for (Metric metric : Metrics.of(snapshot)) {
            try {
              values.put(metric.name(), metric.value(this));
            } catch (InvalidDesignException e) {
              failures.add(
                  Problem.warning(
                      snapshot.design(),
                      null,
                      metric.name() + " is left out: " + e.problem().cause()));
            }
          }
          return new Measured(Collections.unmodifiableMap(values), failures);
        });
  }

  private record Measured(Map<String, Double> values, List<Problem> failures) {}
}
