package org.vanatta.ui.ide;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.Examples;

/** Makes a project that holds the examples. */
@NonNullByDefault({})
public final class ExamplesWizard extends CreatingWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void addPages() {
    setWindowTitle("New Van Atta Examples");
    page.setTitle("Example reflectors");
    page.setDescription(
        "Creates a project with every example. Each has a note on what to look at.");
    page.setInitialProjectName("Van Atta examples");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    WorkspaceModifyOperation creation =
        new WorkspaceModifyOperation() {
          @Override
          protected void execute(IProgressMonitor monitor)
              throws CoreException, InvocationTargetException {
            try {
              create(project, location);
            } catch (FileException e) {
              throw new InvocationTargetException(e);
            }
          }
        };
    try {
      getContainer().run(true, false, creation);
    } catch (InvocationTargetException e) {
      page.setErrorMessage(e.getCause().getMessage());
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    present(fileOf(project, Examples.FIRST));
    return true;
  }

  private static void create(IProject project, URI location) throws CoreException, FileException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    for (String name : Examples.names()) {
      // The chosen folder may hold the user's own version of an example.
      if (!fileOf(project, name).exists()) {
        byte[] bytes = DesignFile.bytes(Examples.read(name).design());
        fileOf(project, name).create(new ByteArrayInputStream(bytes), false, null);
      }
    }
  }

  private static IFile fileOf(IProject project, String example) {
    return project.getFile(example + "." + DesignFile.EXTENSION);
  }
}
