package org.vanatta.ui.compare;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.vanatta.ui.compare.lineup.Copies;
import org.vanatta.ui.widgets.Actions;

/** The workbench's Undo and Redo in a comparison, where they act on the copied values. */
final class CopyHistory {
  private final Copies copies;
  private final Action undo;
  private final Action redo;

  CopyHistory(Copies copies, IWorkbenchPartSite site) {
    this.copies = copies;
    undo = Actions.of("&Undo", () -> copies.undoable().ifPresent(it -> it.history().undo()));
    redo = Actions.of("&Redo", () -> copies.redoable().ifPresent(it -> it.history().redo()));
    // Action bars are shared by all editors of a kind; handlers belong to this one.
    IHandlerService handlers = site.getService(IHandlerService.class);
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(undo));
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(redo));
  }

  void update() {
    undo.setEnabled(copies.undoable().isPresent());
    redo.setEnabled(copies.redoable().isPresent());
  }
}
