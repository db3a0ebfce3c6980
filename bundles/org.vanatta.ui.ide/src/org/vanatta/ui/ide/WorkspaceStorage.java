package org.vanatta.ui.ide;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.DesignStorage;

/**
 * Saves a file of the workspace. {@link IFile#setContents} empties a file before it writes, so this
 * writes it atomically, and has the workspace keep the Local History.
 */
record WorkspaceStorage(IFile file) implements DesignStorage {
  @Override
  public void write(byte[] bytes) throws IOException {
    if (file.getLocation() == null) {
      throw new FileException(file.getName(), 0, "its project is gone");
    }
    Path location = file.getLocation().toPath();
    try {
      file.getWorkspace()
          .run(
              monitor -> replace(location, bytes),
              file.getProject(),
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException e) {
      throw new FileException(file.getName(), 0, e.getMessage());
    }
  }

  private void replace(Path location, byte[] bytes) throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (file.exists() && !file.isReadOnly()) {
      // Appending nothing is the one way in the API to add a state to the history.
      file.appendContents(InputStream.nullInputStream(), true, true, null);
    }
    try {
      AtomicFile.write(location, bytes);
    } catch (FileException e) {
      throw new CoreException(Status.error(e.reason(), e));
    }
    file.refreshLocal(IResource.DEPTH_ZERO, null);
  }
}
