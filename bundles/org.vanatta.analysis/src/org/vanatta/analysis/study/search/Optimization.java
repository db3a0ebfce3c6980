package org.vanatta.analysis.study.search;

import java.util.List;
import java.util.Optional;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.OrderedWork;
import org.vanatta.analysis.study.Requirement;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.solver.Progress;

/** The search for the one design that is best in one metric. */
public final class Optimization implements Search {
  private final SearchSpace space;
  private final Objective objective;
  private final SearchMethod method;
  private final long seed;
  private final Probe probe;
  private final Leader leader;
  private volatile Optional<Trial> rounded = Optional.empty();

  Optimization(Snapshot base, OptimizationStudy study) {
    objective = Objective.of(study.getObjective(), study.getGoal());
    space = SearchSpace.of(base, study);
    method = study.getMethod();
    seed = study.getSeed();
    probe = new Probe(space, objectives(), Requirement.parse(study.getRequirements()));
    leader = new Leader(probe.aim());
  }

  @Override
  public SearchSpace space() {
    return space;
  }

  @Override
  public List<Objective> objectives() {
    return List.of(objective);
  }

  @Override
  public int budget() {
    return method == SearchMethod.COORDINATE
        ? MAX_EVALUATIONS
        : probe.effort().searchBudget(space.variables().size());
  }

  @Override
  public void run(int budget, Progress progress) {
    if (method == SearchMethod.COORDINATE) {
      // Only a step that improves is taken, so one that merely ties must not win afterwards.
      Landscape landscape = probe.landscape(progress, budget, leader::acceptIfBetter);
      new CoordinateSearch(landscape, probe.aim(), budget - 1).from(landscape.at(space.start()));
    } else {
      OrderedWork work = new OrderedWork(probe.effort().threads(), progress);
      Landscape landscape = probe.landscape(progress, budget, leader);
      new GlobalSearch(landscape, work, seed).run(probe.aim(), space.start(), budget);
      if (landscape.intervals().stream().anyMatch(interval -> interval.step() == 0)) {
        Trial start = landscape.at(landscape.allowedNear(space.start()));
        rounded = leader.best().map(best -> new Rounding(landscape, probe.aim()).of(best, start));
      }
    }
    if (leader.best().isEmpty()) {
      throw probe.nothingSolved(progress);
    }
  }

  @Override
  public int evaluations() {
    return probe.evaluations();
  }

  @Override
  public List<Candidate> found() {
    return rounded.or(leader::best).map(probe::candidate).stream().toList();
  }
}
