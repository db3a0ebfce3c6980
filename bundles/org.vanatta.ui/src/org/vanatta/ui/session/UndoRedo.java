package org.vanatta.ui.session;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.vanatta.model.edit.History;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.TextField;

/** The workbench's Undo and Redo, acting on a session. */
public final class UndoRedo {
  private final Supplier<Optional<DesignSession>> session;
  private final Action undo =
      action(history -> TextField.beingTypedIn().ifPresentOrElse(TextField::revert, history::undo));
  private final Action redo = action(History::redo);

  /** Acts on whichever session the supplier names. */
  public UndoRedo(Supplier<Optional<DesignSession>> session) {
    this.session = session;
    update();
  }

  /** Makes them the Undo and Redo of a part or a page. */
  public void serve(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  /** Follows a change of the history or of the session. */
  public void update() {
    Optional<CommandStack> stack = session.get().map(each -> each.domain().getCommandStack());
    name(undo, "&Undo", stack.filter(CommandStack::canUndo).map(CommandStack::getUndoCommand));
    name(redo, "&Redo", stack.filter(CommandStack::canRedo).map(CommandStack::getRedoCommand));
  }

  private static void name(Action action, String verb, Optional<Command> command) {
    String label = command.map(each -> " " + each.getLabel()).orElse("");
    action.setEnabled(command.isPresent());
    action.setText(verb + Actions.literal(label));
    action.setToolTipText(verb.substring(1) + label);
  }

  private Action action(Consumer<History> step) {
    return new Action() {
      @Override
      public void run() {
        session.get().map(DesignSession::history).ifPresent(step);
      }
    };
  }
}
