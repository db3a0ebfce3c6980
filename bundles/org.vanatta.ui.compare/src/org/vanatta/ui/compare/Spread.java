package org.vanatta.ui.compare;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/**
 * Gives a comparison the whole window while it is in front, since the views around it show only one
 * design. Once the user has restored the views, they stay.
 */
@NonNullByDefault({})
final class Spread implements IPartListener2, IWorkbenchListener {
  private final IWorkbenchPart part;
  private final IWorkbenchPage page;
  private final Display display = Display.getCurrent();
  private boolean wanted = true;
  private boolean spread;

  private Spread(IWorkbenchPart part) {
    this.part = part;
    page = part.getSite().getPage();
  }

  /** Does so for as long as a widget of the part lives. */
  static void keep(IWorkbenchPart part, Widget owner) {
    Spread spread = new Spread(part);
    spread.page.addPartListener(spread);
    PlatformUI.getWorkbench().addWorkbenchListener(spread);
    owner.addListener(
        SWT.Dispose,
        event -> {
          spread.page.removePartListener(spread);
          PlatformUI.getWorkbench().removeWorkbenchListener(spread);
          spread.soon();
        });
    spread.soon();
  }

  @Override
  public void partVisible(IWorkbenchPartReference reference) {
    soon();
  }

  @Override
  public void partHidden(IWorkbenchPartReference reference) {
    soon();
  }

  /** The next start must not find the views hidden. */
  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    giveBack();
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // The layout has been saved by now.
  }

  /** The workbench must not be rearranged while it is switching parts. */
  private void soon() {
    display.asyncExec(this::settle);
  }

  private void settle() {
    if (PlatformUI.getWorkbench().isClosing()
        || page.getWorkbenchWindow().getActivePage() != page) {
      return;
    }
    boolean visible = page.getReference(part) != null && page.isPartVisible(part);
    if (visible && wanted && !spread && !page.isPageZoomed()) {
      spread = true;
      page.setPartState(page.getReference(part), IWorkbenchPage.STATE_MAXIMIZED);
    } else if (!visible) {
      giveBack();
    }
  }

  private void giveBack() {
    if (spread) {
      spread = false;
      wanted = page.isPageZoomed();
      // Editors are maximised together, so any one of them brings the views back.
      Stream.of(page.getEditorReferences())
          .limit(1)
          .forEach(editor -> page.setPartState(editor, IWorkbenchPage.STATE_RESTORED));
    }
  }
}
