package org.vanatta.ui.studies;

import java.util.List;
import org.vanatta.analysis.Snapshot;
import org.vanatta.solver.Progress;

/** One run of a study, made off the UI thread. What it has found can be read while it goes on. */
interface StudyRun {
  /** The design that it studies. */
  Snapshot base();

  /** The parameters that it sets itself, so that editing them leaves its result true. */
  List<String> ownParameters();

  /** About how long it takes. */
  double seconds();

  void execute(Progress progress);

  /** Whether there is anything to show yet. */
  boolean hasFindings();
}
