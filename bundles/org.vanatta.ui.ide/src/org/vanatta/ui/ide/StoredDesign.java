package org.vanatta.ui.ide;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStorageEditorInput;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.files.DesignContent;

/** A design that is in no file, such as a revision from the History view. */
record StoredDesign(IStorageEditorInput input) implements DesignContent {
  @Override
  public LoadedDesign read() throws FileException {
    try (InputStream content = input.getStorage().getContents()) {
      return DesignFile.read(content, input.getName());
    } catch (FileException e) {
      throw e;
    } catch (IOException | CoreException e) {
      throw new FileException(input.getName(), 0, "cannot be read: " + e.getMessage());
    }
  }
}
