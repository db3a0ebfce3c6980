package org.vanatta.ui.ide;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.vanatta.model.io.DesignFile;
import org.vanatta.ui.wizard.NewDesignPage;

/** Makes a design in a project. */
@NonNullByDefault({})
public final class DesignFileWizard extends CreatingWizard {
  private final NewDesignPage shape = new NewDesignPage();
  private PlacePage place;

  private final class PlacePage extends WizardNewFileCreationPage {
    private String suggested = "";

    PlacePage() {
      super("place", getSelection());
      setTitle("Place of the design");
      setDescription("Choose a project or a folder, and a name.");
      setFileExtension(DesignFile.EXTENSION);
      suggestName();
    }

    /** The name follows the shape until the user has typed one. */
    void suggestName() {
      if (suggested.isEmpty() || suggested.equals(getFileName())) {
        suggested = shape.fileName() + "." + DesignFile.EXTENSION;
        setFileName(suggested);
      }
    }

    @Override
    public void setVisible(boolean visible) {
      suggestName();
      super.setVisible(visible);
    }

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(DesignFile.bytes(shape.design()));
    }
  }

  @Override
  public void addPages() {
    setWindowTitle("New Van Atta Design");
    place = new PlacePage();
    addPage(shape);
    addPage(place);
  }

  @Override
  public boolean performFinish() {
    place.suggestName();
    if (!place.isPageComplete()) {
      getContainer().showPage(place);
      return false;
    }
    IFile file = place.createNewFile();
    if (file != null) {
      present(file);
    }
    return file != null;
  }
}
