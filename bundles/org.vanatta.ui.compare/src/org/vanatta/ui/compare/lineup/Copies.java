package org.vanatta.ui.compare.lineup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.analysis.compare.DesignDiff;
import org.vanatta.model.design.Design;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;

/**
 * Copies values between compared designs. Each copy is a step in the history of the design that
 * takes it, so it can be undone there as well as here.
 */
public final class Copies {
  private record Step(DesignSession session, Command command) {
    boolean isOnTop(Function<CommandStack, @Nullable Command> top) {
      return Sessions.all().contains(session)
          && top.apply(session.domain().getCommandStack()) == command;
    }
  }

  private final Lineup lineup;
  private final IWorkbenchPage page;
  private final List<Step> steps = new ArrayList<>();

  /** A design that is not open is opened behind the active editor when it takes a value. */
  public Copies(Lineup lineup, IWorkbenchPage page) {
    this.lineup = lineup;
    this.page = page;
  }

  /** Makes one design like another at the place with this label. */
  public void copy(String what, Source from, Source to) {
    if (to.session().isEmpty()) {
      IEditorPart front = page.getActiveEditor();
      to.open(page);
      page.activate(front);
      lineup.update();
    }
    to.session().ifPresent(session -> copy(what, from, to, session));
  }

  private void copy(String what, Source from, Source to, DesignSession session) {
    // Labels of places depend on all designs, and the copy must change the editor's own.
    List<Source> all = lineup.sources().stream().filter(it -> it.snapshot().isPresent()).toList();
    List<Design> designs =
        all.stream()
            .map(it -> it == to ? session.design() : it.snapshot().orElseThrow().toDesign())
            .toList();
    int giver = all.indexOf(from);
    int taker = all.indexOf(to);
    new DesignDiff(designs)
        .at(what)
        .filter(place -> giver >= 0 && taker >= 0 && place.canCopy(giver, taker))
        .ifPresent(
            place -> {
              session.edit("Copy " + what, () -> place.copy(giver, taker));
              steps.removeIf(step -> !Sessions.all().contains(step.session));
              steps.add(new Step(session, session.domain().getCommandStack().getUndoCommand()));
              lineup.update();
            });
  }

  /** The design with the latest copy that nothing has been done upon since. */
  public Optional<DesignSession> undoable() {
    return first(steps.reversed(), CommandStack::getUndoCommand);
  }

  /** The design with the earliest copy that has been undone. */
  public Optional<DesignSession> redoable() {
    return first(steps, CommandStack::getRedoCommand);
  }

  private static Optional<DesignSession> first(
      List<Step> order, Function<CommandStack, @Nullable Command> top) {
    return order.stream().filter(step -> step.isOnTop(top)).map(Step::session).findFirst();
  }
}
