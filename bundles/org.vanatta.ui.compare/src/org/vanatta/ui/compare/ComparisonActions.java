package org.vanatta.ui.compare;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.vanatta.model.edit.History;
import org.vanatta.ui.compare.lineup.Copies;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;

/** The workbench's Undo and Redo in a comparison, where they act on the copied values. */
public final class ComparisonActions extends EditorActionBarContributor {
  private final Action undo = Actions.of("&Undo", () -> step(Copies::undoable, History::undo));
  private final Action redo = Actions.of("&Redo", () -> step(Copies::redoable, History::redo));
  private Optional<Copies> copies = Optional.empty();

  @Override
  public void setActiveEditor(@Nullable IEditorPart part) {
    copies = part instanceof ComparisonEditor editor ? editor.pane().copies() : Optional.empty();
    update();
    getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    getActionBars().updateActionBars();
  }

  void update() {
    undo.setEnabled(copies.flatMap(Copies::undoable).isPresent());
    redo.setEnabled(copies.flatMap(Copies::redoable).isPresent());
  }

  private void step(Function<Copies, Optional<DesignSession>> design, Consumer<History> way) {
    copies.flatMap(design).map(DesignSession::history).ifPresent(way);
  }
}
