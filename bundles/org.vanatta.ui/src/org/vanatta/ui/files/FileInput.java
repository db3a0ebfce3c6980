package org.vanatta.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A design file anywhere in the file system. */
final class FileInput extends DesignInput implements IPathEditorInput, IPersistableElement {
  private final Path file;

  FileInput(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  @Override
  public IPath getPath() {
    return IPath.fromPath(file);
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public String getFactoryId() {
    return InputFactory.ID;
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(InputFactory.FILE, file.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileInput input && file.equals(input.file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }
}
