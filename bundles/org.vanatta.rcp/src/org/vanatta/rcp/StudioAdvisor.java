package org.vanatta.rcp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.files.Examples;
import org.vanatta.ui.workbench.Rehearsal;

/** Starts the workbench in the design perspective, with something solved to look at. */
@NonNullByDefault({})
final class StudioAdvisor extends WorkbenchAdvisor {
  private final List<Path> files;
  private final Rehearsal rehearsal;

  StudioAdvisor(List<Path> files, Rehearsal rehearsal) {
    this.rehearsal = rehearsal;
    this.files = files;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    rehearsal.awaitModel();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.vanatta.ui.perspective";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new StudioWindow(window);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    files.forEach(file -> DesignEditors.open(page, file));
    if (page.getEditorReferences().length == 0) {
      DesignEditors.openExample(page, Examples.FIRST);
    }
  }
}
