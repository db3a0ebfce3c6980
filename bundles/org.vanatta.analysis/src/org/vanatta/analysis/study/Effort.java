package org.vanatta.analysis.study;

import java.util.List;
import java.util.Set;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Model;

/**
 * What one design of a study costs, estimated from its size. A clock would give every machine, and
 * every run, another budget and so another answer.
 *
 * @param micros about the time of one design on one core
 * @param betweenAngles whether a metric looks between the listed angles
 */
public record Effort(double micros, int unknowns, boolean betweenAngles) {
  /** The metrics that need the listed angles alone; the others search between them. */
  private static final Set<String> PLAIN =
      Set.of(
          "backscatterMin",
          "backscatterMean",
          "backscatterMax",
          "deviation",
          "specularDeviation",
          "broadsideRcs",
          "returnOverSpecular",
          "inPhaseMin");

  private static final int MODES_A_HALF_WAVE = 11;
  private static final int SOLVES_FOR_THE_LOOP_GAIN = 40;

  /** Above so many unknowns the solver fills the cores itself, and one design the memory. */
  private static final int LARGE = 1200;

  private static final double SEARCH_MICROS = 20e6;
  private static final int MOST_TRIALS_A_VARIABLE = 20_000;
  private static final int FEWEST_TRIALS_A_VARIABLE = 50;

  /** The effort of the largest of some designs. */
  public static Effort of(List<Snapshot> designs, Gauge gauge) {
    Effort largest = new Effort(1, 1, false);
    for (Snapshot design : designs) {
      Effort effort = of(design, gauge.metrics());
      largest = effort.micros > largest.micros ? effort : largest;
    }
    return largest;
  }

  private static Effort of(Snapshot design, List<Metric> metrics) {
    Assembly assembly;
    try {
      assembly = design.sketch();
    } catch (InvalidDesignException refusedAtOnce) {
      return new Effort(1, 1, false);
    }
    Geometry geometry = assembly.reflector().geometry();
    double n = geometry.wires().stream().mapToDouble(wire -> modes(geometry, wire.length())).sum();
    double pairs = geometry.model().hasCoupling() ? n * n : n;
    double solve = 20 + 2 * n + 0.15 * pairs * (geometry.ground() ? 2 : 1) + pairs * n / 5000;
    List<String> names = metrics.stream().map(Metric::name).toList();
    double angles =
        assembly.waves().size() + (PLAIN.containsAll(names) ? 0 : 100 + 10 * Math.sqrt(n));
    double solves = names.contains("loopGain") ? SOLVES_FOR_THE_LOOP_GAIN : 1;
    return new Effort(
        solves * solve + angles * (0.1 * n + pairs / 1000), (int) n, !PLAIN.containsAll(names));
  }

  private static double modes(Geometry geometry, double length) {
    if (geometry.model() != Model.FULL_WAVE) {
      return 1;
    }
    return geometry.modes() == Geometry.AUTOMATIC
        ? Math.ceil(2 * length * MODES_A_HALF_WAVE)
        : geometry.modes();
  }

  /** How many designs to solve side by side. */
  public int threads() {
    return unknowns > LARGE ? 1 : Runtime.getRuntime().availableProcessors();
  }

  /** About how long so many designs take on this machine. */
  public double seconds(double designs) {
    return designs * micros / 1e6 / threads();
  }

  /** The trials of a search: some seconds' worth, but enough to move every variable. */
  public int searchBudget(int variables) {
    // Over listed angles alone, a dip can hide between two of them, which makes many more peaks.
    int most = betweenAngles ? MOST_TRIALS_A_VARIABLE / 2 : MOST_TRIALS_A_VARIABLE;
    return Math.clamp(
        (long) (SEARCH_MICROS / micros), FEWEST_TRIALS_A_VARIABLE * variables, most * variables);
  }
}
