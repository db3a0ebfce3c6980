package org.vanatta.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.widgets.Icons;

/** Where the design of an editor comes from, when that is not the workspace. */
abstract class DesignInput extends PlatformObject implements IEditorInput {
  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.of(DesignPackage.Literals.DESIGN);
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return this instanceof IPersistableElement element && exists() ? element : null;
  }

  /** The file behind any input, if there is one. */
  static Optional<Path> fileOf(IEditorInput input) {
    return Optional.ofNullable(Adapters.adapt(input, IPathEditorInput.class))
        .map(IPathEditorInput::getPath)
        .map(IPath::toPath);
  }

  /** Reads the design of any input. */
  static LoadedDesign read(IEditorInput input) throws FileException {
    if (Adapters.adapt(input, DesignContent.class) instanceof DesignContent content) {
      return content.read();
    }
    Optional<Path> file = fileOf(input);
    if (file.isEmpty()) {
      throw new FileException(input.getName(), 0, "it is no local file; save a copy first");
    }
    return DesignFile.read(file.get());
  }
}
