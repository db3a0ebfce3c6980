package org.vanatta.ui.ide;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.vanatta.ui.files.DesignEntry;

/** Opens the selected NEC decks as designs. A double click still opens a deck as text. */
@NonNullByDefault({})
public final class OpenDeck extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      if (Adapters.adapt(selected, DesignEntry.class) instanceof DesignEntry entry) {
        entry.open(page);
      }
    }
    return null;
  }
}
