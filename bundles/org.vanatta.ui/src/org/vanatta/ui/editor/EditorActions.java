package org.vanatta.ui.editor;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.SessionListener;
import org.vanatta.ui.session.UndoRedo;
import org.vanatta.ui.widgets.Actions;

/** Undo, Redo and Revert for whichever design editor is active. */
public final class EditorActions extends EditorActionBarContributor {
  private Optional<DesignEditor> editor = Optional.empty();
  private final UndoRedo undoRedo = new UndoRedo(() -> editor.map(DesignEditor::session));
  private final Action revert =
      Actions.of("Revert", () -> editor.ifPresent(it -> it.document().reload()));
  private final SessionListener listener = (session, changes) -> update(changes);

  @Override
  public void setActiveEditor(@Nullable IEditorPart part) {
    release();
    editor = part instanceof DesignEditor design ? Optional.of(design) : Optional.empty();
    editor.ifPresent(it -> it.session().addListener(listener));
    getActionBars().setGlobalActionHandler(ActionFactory.REVERT.getId(), revert);
    undoRedo.serve(getActionBars());
    update(Set.of(Change.FILE));
  }

  @Override
  public void dispose() {
    release();
  }

  private void release() {
    editor.ifPresent(it -> it.session().removeListener(listener));
  }

  private void update(Set<Change> changes) {
    if (changes.contains(Change.FILE)) {
      undoRedo.update();
      revert.setEnabled(editor.filter(it -> it.session().history().isDirty()).isPresent());
    }
  }
}
