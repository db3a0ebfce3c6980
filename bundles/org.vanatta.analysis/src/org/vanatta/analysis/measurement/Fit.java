package org.vanatta.analysis.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Studies;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.search.Interval;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;

/** The search for the values of some parameters that agree best with all measurements. */
public final class Fit {

  /**
   * The best values so far.
   *
   * @param settings what they give the parameters
   * @param cautions why they should not be taken at face value
   */
  public record Outcome(
      List<Change> changes,
      Map<String, Expression> settings,
      double rmsDb,
      List<String> cautions) {}

  /** One parameter before and after, in its unit. */
  public record Change(Variable variable, double before, double after) {}

  private static final int MOST_TRIALS_A_VARIABLE = 3000;
  private static final int FEWEST_TRIALS_A_VARIABLE = 100;

  /** A value within this share of its range from an end counts as lying on it. */
  private static final double EDGE = 1e-3;

  private final Search search;
  private final int points;
  private final int solvesATrial;

  /**
   * Prepares it.
   *
   * @param ranges MIN:MAX by parameter; empty text takes its own range or its neighbourhood
   * @throws StudyException if there is no measurement, or a parameter cannot be fitted
   */
  public Fit(Snapshot design, Map<String, String> ranges, int seed) {
    if (design.design().getMeasurements().isEmpty()) {
      throw new StudyException("the design has no measurement to fit to; import one");
    }
    OptimizationStudy study = DesignFactory.eINSTANCE.createOptimizationStudy();
    study.setObjective(Agreement.METRIC);
    study.setGoal(Goal.MINIMIZE);
    study.setSeed(seed);
    ranges.forEach(
        (name, range) -> {
          if (isEveryAxis(design, name)) {
            throw new StudyException(
                name + ": the measurement gives it at every point, so it cannot be fitted");
          }
          String bounds = range.isBlank() ? new Suggestions(design).bounds(name) : range;
          study.getVariations().add(Studies.variation(name, bounds));
        });
    search = Search.of(design, study);
    points =
        design.design().getMeasurements().stream().mapToInt(each -> each.getPoints().size()).sum();
    solvesATrial =
        1
            + design.design().getMeasurements().stream()
                .filter(each -> !MeasuredAxis.of(design, each).isAngle())
                .mapToInt(each -> each.getPoints().size())
                .sum();
  }

  /** The parameters that it makes sense to fit. */
  public static List<String> candidates(Snapshot design) {
    return new Suggestions(design)
        .freeParameters().stream().filter(name -> !isEveryAxis(design, name)).toList();
  }

  private static boolean isEveryAxis(Snapshot design, String name) {
    return design.design().getMeasurements().stream()
        .map(each -> MeasuredAxis.of(design, each))
        .allMatch(axis -> axis.name().equals(name) && !axis.isFrequency());
  }

  /**
   * Searches. What was found stays when it is cancelled.
   *
   * @throws StudyException if no design in the ranges can be solved
   */
  public void run(Progress progress) {
    int variables = search.space().variables().size();
    search.run(
        Math.clamp(
            search.budget() / solvesATrial,
            FEWEST_TRIALS_A_VARIABLE * variables,
            MOST_TRIALS_A_VARIABLE * variables),
        progress);
  }

  /** The designs that have been tried. */
  public int evaluations() {
    return search.evaluations();
  }

  /** Any thread may ask, even while it runs. */
  public Optional<Outcome> best() {
    return search.found().stream()
        .findFirst()
        .map(found -> outcome(found.point(), found.objectives()[0]));
  }

  private Outcome outcome(double[] point, double rmsDb) {
    List<Change> changes = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      Variable variable = search.space().variables().get(i);
      Interval range = search.space().intervals().get(i);
      changes.add(new Change(variable, variable.valueIn(search.space().base()), point[i]));
      double room = Math.min(point[i] - range.min(), range.max() - point[i]);
      if (room < EDGE * (range.max() - range.min())) {
        cautions.add(
            variable.name() + " ends at the edge of its range; a wider one may fit better");
      }
    }
    if (points <= point.length) {
      cautions.add("there are no more points than parameters, so other values may fit as well");
    }
    return new Outcome(changes, search.space().settings(point), rmsDb, cautions);
  }
}
