package org.vanatta.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/** Gives a file one editor, whether it is opened through the workspace or by its path. */
public final class SameFile implements IEditorMatchingStrategy {
  @Override
  @NonNullByDefault({})
  public boolean matches(IEditorReference editor, IEditorInput input) {
    try {
      IEditorInput open = editor.getEditorInput();
      Optional<Path> file = DesignInput.fileOf(input);
      return open.equals(input) || file.isPresent() && file.equals(DesignInput.fileOf(open));
    } catch (PartInitException e) {
      return false;
    }
  }
}
