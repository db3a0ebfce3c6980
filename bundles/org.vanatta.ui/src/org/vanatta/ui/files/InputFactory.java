package org.vanatta.ui.files;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Makes the inputs of the editors that were open when the workbench was last closed. */
public final class InputFactory implements IElementFactory {
  static final String ID = "org.vanatta.ui.inputs";
  static final String FILE = "file";
  static final String EXAMPLE = "example";

  @Override
  @NonNullByDefault({})
  public IAdaptable createElement(IMemento memento) {
    return memento.getString(FILE) instanceof String file
        ? new FileInput(Path.of(file))
        : new ExampleInput(String.valueOf(memento.getString(EXAMPLE)));
  }
}
