package org.vanatta.analysis.study.search;

import java.util.List;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.solver.Progress;

/** One search for better designs. Any thread may ask what it has found, even while it runs. */
public sealed interface Search permits Optimization, Front {
  /** The most trials that can be asked for. */
  int MAX_EVALUATIONS = 100_000_000;

  /**
   * Takes a study as it stands now.
   *
   * @throws StudyException if it cannot be run
   */
  static Search of(Snapshot base, OptimizationStudy study) {
    return study instanceof FrontStudy front
        ? new Front(base, front)
        : new Optimization(base, study);
  }

  SearchSpace space();

  List<Objective> objectives();

  /**
   * How many designs it tries by default: fewer the more each costs, but the same on any machine.
   */
  int budget();

  /**
   * Searches with about so many trials. What was found stays when it is cancelled.
   *
   * @throws StudyException if no design can be solved
   */
  void run(int budget, Progress progress);

  /** The designs that have been tried. */
  int evaluations();

  /** The best so far; or the one that comes nearest, while none meets the requirements. */
  List<Candidate> found();
}
