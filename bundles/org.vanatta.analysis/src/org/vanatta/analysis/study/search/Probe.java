package org.vanatta.analysis.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Effort;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.Requirement;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Progress;

/** Shows designs to the optimisers as costs: first the objectives, then the required metrics. */
final class Probe {
  private final SearchSpace space;
  private final List<Objective> objectives;
  private final List<Requirement> requirements;
  private final Gauge gauge;
  private final int[] columns;
  private final double[] signs;
  private final double[] ceilings;
  private final AtomicInteger evaluations = new AtomicInteger();

  Probe(SearchSpace space, List<Objective> objectives, List<Requirement> requirements) {
    this.space = space;
    this.objectives = objectives;
    this.requirements = requirements;
    List<Metric> metrics = new ArrayList<>();
    objectives.forEach(objective -> metrics.add(objective.metric()));
    requirements.forEach(requirement -> metrics.add(requirement.metric()));
    gauge = Gauge.of(space.base(), metrics.stream().map(Metric::name).toList()).unwarned();
    columns = metrics.stream().mapToInt(gauge.metrics()::indexOf).toArray();
    signs = new double[columns.length];
    ceilings = new double[columns.length];
    for (int cost = 0; cost < objectives.size(); cost++) {
      signs[cost] = objectives.get(cost).sign();
      ceilings[cost] = Double.POSITIVE_INFINITY;
    }
    for (int cost = objectives.size(); cost < columns.length; cost++) {
      Requirement requirement = requirements.get(cost - objectives.size());
      signs[cost] = requirement.above() ? -1 : 1;
      ceilings[cost] = signs[cost] * requirement.limit();
    }
  }

  /** The first objective, under the requirements. */
  Aim aim() {
    return new Aim(0, ceilings);
  }

  Effort effort() {
    return Effort.of(space.extremes(), gauge);
  }

  int evaluations() {
    return evaluations.get();
  }

  /** The landscape of the designs. Every valid trial goes to the witness, on any thread. */
  Landscape landscape(Progress progress, int budget, Consumer<Trial> witness) {
    return new Landscape(
        space.intervals(),
        point -> {
          progress.checkCancelled();
          Reading reading = gauge.read(space.at(point), progress);
          double[] costs = new double[reading.isWhole() ? columns.length : 0];
          Arrays.setAll(costs, cost -> signs[cost] * reading.values()[columns[cost]]);
          Trial trial = new Trial(point, costs);
          progress.report(
              "Searching", Math.min(1, evaluations.incrementAndGet() / (double) budget));
          if (trial.isValid()) {
            witness.accept(trial);
          }
          return trial;
        });
  }

  Candidate candidate(Trial trial) {
    double[] values = new double[objectives.size()];
    Arrays.setAll(values, cost -> signs[cost] * trial.costs()[cost]);
    List<String> misses = new ArrayList<>();
    for (int cost = values.length; cost < columns.length; cost++) {
      if (trial.costs()[cost] > ceilings[cost]) {
        String reached = Numbers.brief(signs[cost] * trial.costs()[cost]);
        misses.add(requirements.get(cost - values.length) + " (the nearest has " + reached + ")");
      }
    }
    return new Candidate(trial.point(), values, List.copyOf(misses));
  }

  /** The error of a search in which every trial was invalid. */
  StudyException nothingSolved(Progress progress) {
    double[] start = space.start();
    return new StudyException(
        "no design that was tried can be solved; at "
            + space.describe(start)
            + ": "
            + gauge.read(space.at(start), progress).problem());
  }
}
