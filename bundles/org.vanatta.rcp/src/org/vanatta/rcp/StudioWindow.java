package org.vanatta.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.files.FileQuestions;

/** The window's first size and its trim. */
@NonNullByDefault({})
final class StudioWindow extends WorkbenchWindowAdvisor {
  private static final int WIDTH = 1680;
  private static final int HEIGHT = 1050;

  StudioWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new StudioMenus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    window.setTitle(WindowTitle.PRODUCT);
    window.setShowCoolBar(true);
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
    window.setShowStatusLine(true);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new DroppedFiles());
  }

  @Override
  public void postWindowOpen() {
    WindowTitle title = new WindowTitle(getWindowConfigurer());
    getWindowConfigurer().getWindow().getPartService().addPartListener(title);
    title.update();
  }

  private final class DroppedFiles extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      // A move would have the file manager delete the file.
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
      dragEnter(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (event.data instanceof String[] files) {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        Shell shell = page.getWorkbenchWindow().getShell();
        for (String file : files) {
          event.display.asyncExec(
              () ->
                  FileQuestions.toOpen(shell, file)
                      .ifPresent(path -> DesignEditors.open(page, path)));
        }
      }
    }
  }
}
