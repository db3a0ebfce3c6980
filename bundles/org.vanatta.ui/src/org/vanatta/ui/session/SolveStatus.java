package org.vanatta.ui.session;

import org.vanatta.model.evaluation.Problem;

/** How the last good result stands to the design. */
public sealed interface SolveStatus {
  /** The result is that of the design as it stands. */
  record Current() implements SolveStatus {}

  /** A solve is under way and has been too short to tell the user of. */
  record Pending() implements SolveStatus {}

  /** A long solve is under way. The fraction of its stage is negative where it is unknown. */
  record Running(String stage, double fraction) implements SolveStatus {}

  /** The user stopped the solve. */
  record Cancelled() implements SolveStatus {}

  /** The design cannot be solved. */
  record Failed(Problem problem) implements SolveStatus {}
}
