package org.vanatta.ui.wizard;

import java.util.List;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.vanatta.ui.files.DesignEditors;

/** Makes a new design and opens it, unsaved. */
public final class NewDesignWizard extends Wizard {
  private final IWorkbenchPage target;
  private final NewDesignPage page = new NewDesignPage();

  NewDesignWizard(IWorkbenchPage target) {
    this.target = target;
    setWindowTitle("New Design");
    addPage(page);
  }

  /** Runs the wizard in a window. */
  public static void open(IWorkbenchWindow window) {
    new WizardDialog(window.getShell(), new NewDesignWizard(window.getActivePage())).open();
  }

  @Override
  public boolean performFinish() {
    return DesignEditors.openUnsaved(target, page.design(), page.fileName(), List.of()).isPresent();
  }
}
