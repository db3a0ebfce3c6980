package org.vanatta.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;

/** Names the editor in front in the window's title, so that two windows can be told apart. */
@NonNullByDefault({})
final class WindowTitle implements IPartListener2 {
  static final String PRODUCT = "Van Atta Studio";

  private final IWorkbenchWindowConfigurer window;

  WindowTitle(IWorkbenchWindowConfigurer window) {
    this.window = window;
  }

  void update() {
    IWorkbenchPage page = window.getWindow().getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    window.setTitle(editor == null ? PRODUCT : editor.getTitle() + " – " + PRODUCT);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    updateAfterwards();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    updateAfterwards();
  }

  private void updateAfterwards() {
    window.getWorkbenchConfigurer().getWorkbench().getDisplay().asyncExec(this::update);
  }
}
