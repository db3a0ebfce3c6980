package org.vanatta.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.ui.harness.Studio.await;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.api.ReflectorDesign;
import org.vanatta.ui.editor.DesignEditor;

class WizardTest extends InProject {
  @Test
  void aNewDesignLandsInTheSelectedProjectAndOpens() throws Exception {
    finish("org.vanatta.ui.ide.newDesign");

    IFile file = project.getFile("planar-4x4.vanatta");
    assertEquals(16, ReflectorDesign.load(file.getLocation().toPath()).solve().elementCount());
    assertOpen(file);
  }

  @Test
  void theExamplesProjectHoldsEveryExample() throws Exception {
    finish("org.vanatta.ui.ide.newExamples");

    IProject made = project.getWorkspace().getRoot().getProject("Van Atta examples");
    Path examples = Path.of(System.getProperty("vanatta.root"), "examples");
    try (var shipped = Files.newDirectoryStream(examples, "*.vanatta")) {
      for (Path example : shipped) {
        assertTrue(made.getFile(example.getFileName().toString()).exists(), example::toString);
      }
    }
    assertOpen(made.getFile("four-dipole.vanatta"));
  }

  private void finish(String id) throws Exception {
    IWorkbench workbench = PlatformUI.getWorkbench();
    // From any other perspective the wizard would ask whether to switch.
    workbench.showPerspective("org.vanatta.ui.perspective", page.getWorkbenchWindow());
    page.getWorkbenchWindow().getShell().forceActive();
    IWorkbenchWizard wizard = workbench.getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(workbench, new StructuredSelection(project));
    WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      await("it can finish", wizard::canFinish);
      assertTrue(wizard.performFinish());
    } finally {
      dialog.close();
    }
  }

  private void assertOpen(IFile file) {
    var editor = assertInstanceOf(DesignEditor.class, page.getActiveEditor());
    assertEquals(new FileEditorInput(file), editor.getEditorInput());
  }
}
