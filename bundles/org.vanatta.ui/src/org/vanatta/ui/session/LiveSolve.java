package org.vanatta.ui.session;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Problem;

/** Keeps the layout, the problems and the result of a design in step with its edits. */
final class LiveSolve {
  /** A solve that ends sooner than this is never mentioned, so that a drag does not flicker. */
  static final int QUIET_MILLIS = 500;

  private record Checked(Optional<Assembly> layout, List<Problem> problems) {}

  private final Consumer<Set<Change>> announce;
  private final LatestJob checking = new LatestJob("Checking the design");
  private final LatestJob solving = new LatestJob("Solving the design");
  private final Display display = Display.getCurrent();
  private final Runnable mentionSolve = this::mentionSolve;
  private SolveStatus status = new SolveStatus.Pending();
  private Optional<Assembly> layout = Optional.empty();
  private Optional<Solved> solved = Optional.empty();
  private List<Problem> found = List.of();
  private List<Problem> fromSolver = List.of();

  LiveSolve(Consumer<Set<Change>> announce) {
    this.announce = announce;
    solving.watch(
        (stage, fraction) -> {
          if (status instanceof SolveStatus.Running) {
            become(new SolveStatus.Running(stage, fraction));
          }
        });
  }

  void start(long revision, Snapshot snapshot) {
    if (!solving.isBusy()) {
      display.timerExec(QUIET_MILLIS, mentionSolve);
    }
    // A failure stays on show until it is known to be mended.
    if (status instanceof SolveStatus.Current || status instanceof SolveStatus.Cancelled) {
      status = new SolveStatus.Pending();
    }
    solving.compute(
        progress -> new Solved(revision, snapshot, progress), this::succeeded, this::failed);
    checking.compute(progress -> check(snapshot), this::checked, problem -> {});
  }

  void cancel() {
    if (solving.isBusy()) {
      solving.cancel();
      become(new SolveStatus.Cancelled());
    }
  }

  void dispose() {
    solving.cancel();
    checking.cancel();
    display.timerExec(-1, mentionSolve);
  }

  SolveStatus status() {
    return status;
  }

  Optional<Assembly> layout() {
    return layout;
  }

  Optional<Solved> solved() {
    return solved;
  }

  List<Problem> problems() {
    return Stream.concat(found.stream(), fromSolver.stream())
        .distinct()
        .sorted(Comparator.comparing(Problem::severity))
        .toList();
  }

  private static Checked check(Snapshot snapshot) {
    try {
      return new Checked(Optional.of(snapshot.sketch()), snapshot.problems());
    } catch (InvalidDesignException e) {
      return new Checked(Optional.empty(), snapshot.problems());
    }
  }

  private void checked(Checked outcome) {
    Set<Change> changes = EnumSet.noneOf(Change.class);
    if (outcome.layout().isPresent()) {
      layout = outcome.layout();
      changes.add(Change.LAYOUT);
    }
    if (!found.equals(outcome.problems())) {
      found = outcome.problems();
      changes.add(Change.PROBLEMS);
    }
    announce.accept(changes);
  }

  private void succeeded(Solved outcome) {
    solved = Optional.of(outcome);
    SolveStatus next = solving.isBusy() ? new SolveStatus.Pending() : new SolveStatus.Current();
    answered(next, outcome.warnings(), EnumSet.of(Change.RESULT, Change.STATUS));
  }

  private void failed(Problem problem) {
    answered(new SolveStatus.Failed(problem), List.of(problem), EnumSet.of(Change.STATUS));
  }

  private void answered(SolveStatus next, List<Problem> problems, Set<Change> changes) {
    display.timerExec(solving.isBusy() ? QUIET_MILLIS : -1, mentionSolve);
    status = next;
    if (!fromSolver.equals(problems)) {
      fromSolver = problems;
      changes.add(Change.PROBLEMS);
    }
    announce.accept(changes);
  }

  private void mentionSolve() {
    if (solving.isBusy()) {
      become(new SolveStatus.Running("Solving", -1));
    }
  }

  private void become(SolveStatus next) {
    status = next;
    announce.accept(EnumSet.of(Change.STATUS));
  }
}
