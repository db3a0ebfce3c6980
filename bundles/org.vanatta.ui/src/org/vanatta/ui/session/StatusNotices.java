package org.vanatta.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.widgets.Notice;

/** Puts the status of a session into words. */
public final class StatusNotices {
  private StatusNotices() {}

  /** The notice above the editor, with its cause in full and what can be done about it. */
  public static Optional<Notice> inEditor(DesignSession session, Consumer<Problem> reveal) {
    return switch (session.status()) {
      case SolveStatus.Running running ->
          Optional.of(
              Notice.info(running.stage() + "…")
                  .at(running.fraction())
                  .with("Cancel", session::cancelSolve));
      case SolveStatus.Cancelled cancelled ->
          Optional.of(
              Notice.warning("The solve was cancelled, so the results are out of date.")
                  .with("Solve", session::solveAgain));
      case SolveStatus.Failed(Problem problem) ->
          Optional.of(Notice.error(problem.message()).with("Show", () -> reveal.accept(problem)));
      default -> session.news();
    };
  }

  static Optional<Notice> inView(DesignSession session) {
    return switch (session.status()) {
      case SolveStatus.Running running ->
          Optional.of(Notice.info("Out of date: solving…").at(running.fraction()));
      case SolveStatus.Cancelled cancelled ->
          Optional.of(Notice.warning("Out of date: the solve was cancelled"));
      case SolveStatus.Failed(Problem problem) ->
          Optional.of(Notice.warning("Out of date: error in " + problem.place()));
      default -> Optional.empty();
    };
  }

  static String withoutResult(DesignSession session) {
    return switch (session.status()) {
      case SolveStatus.Failed(Problem problem) -> "There is no result yet.\n" + problem.message();
      case SolveStatus.Cancelled cancelled -> "There is no result yet: the solve was cancelled.";
      default -> "Solving…";
    };
  }
}
