package org.vanatta.analysis.study.search;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.OrderedWork;
import org.vanatta.analysis.study.Requirement;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.solver.Progress;

/**
 * The trade-off between two metrics, by the ε-constraint method: find the best of each, then the
 * best of the first while the second is held to each of some levels in between.
 */
public final class Front implements Search {
  /** The most points that can be asked for. */
  public static final int MAX_POINTS = 200;

  /** The share of the budget that each end of the front gets. */
  private static final double END_SHARE = 0.15;

  private final SearchSpace space;
  private final List<Objective> objectives;
  private final int points;
  private final long seed;
  private final Probe probe;
  private final Leader nearest;
  private final ParetoSet front = new ParetoSet();

  Front(Snapshot base, FrontStudy study) {
    objectives =
        List.of(
            Objective.of(study.getObjective(), study.getGoal()),
            Objective.of(study.getSecondObjective(), study.getSecondGoal()));
    if (objectives.getFirst().metric().equals(objectives.getLast().metric())) {
      throw new StudyException("a front needs two different metrics");
    }
    if (study.getMethod() != SearchMethod.GLOBAL) {
      throw new StudyException("only the global method finds a front");
    }
    points = study.getPoints();
    if (points < 2 || points > MAX_POINTS) {
      throw new StudyException("a front has from 2 to " + MAX_POINTS + " points, not " + points);
    }
    space = SearchSpace.of(base, study);
    seed = study.getSeed();
    probe = new Probe(space, objectives, Requirement.parse(study.getRequirements()));
    nearest = new Leader(probe.aim());
  }

  @Override
  public SearchSpace space() {
    return space;
  }

  @Override
  public List<Objective> objectives() {
    return objectives;
  }

  @Override
  public int budget() {
    return 3 * probe.effort().searchBudget(space.variables().size());
  }

  @Override
  public void run(int budget, Progress progress) {
    Aim aim = probe.aim();
    Landscape landscape =
        probe.landscape(
            progress,
            budget,
            trial -> {
              nearest.accept(trial);
              if (aim.isMetBy(trial)) {
                front.add(trial);
              }
            });
    GlobalSearch search =
        new GlobalSearch(landscape, new OrderedWork(probe.effort().threads(), progress), seed);
    List<Trial> survey = search.survey(space.start(), budget / 2);
    if (nearest.best().isEmpty()) {
      throw probe.nothingSolved(progress);
    }
    if (survey.size() < landscape.size()) {
      Merit merit = Merit.of(aim, survey);
      int forAnEnd = (int) (budget * END_SHARE);
      search.improve(merit.withAim(aim.withObjective(1)), survey, forAnEnd);
      search.improve(merit, withFront(survey), forAnEnd);
      double[] levels = front.levels(points);
      for (int i = 1; i < levels.length - 1; i++) {
        int forALevel = (budget - survey.size() - 2 * forAnEnd) / (points - 2);
        search.improve(merit.withAim(aim.withCeiling(1, levels[i])), withFront(survey), forALevel);
      }
    }
  }

  private List<Trial> withFront(List<Trial> survey) {
    List<Trial> known = new ArrayList<>(survey);
    known.addAll(front.all());
    return known;
  }

  @Override
  public int evaluations() {
    return probe.evaluations();
  }

  /** The points of the front, from the best of the second metric to the best of the first. */
  @Override
  public List<Candidate> found() {
    List<Trial> spread = front.spread(points);
    return (spread.isEmpty() ? nearest.best().stream() : spread.stream())
        .map(probe::candidate)
        .toList();
  }
}
