package org.vanatta.ui.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;

/** One of the examples, which are never written to. */
final class ExampleInput extends DesignInput implements IPersistableElement, DesignContent {
  private final String example;

  ExampleInput(String example) {
    this.example = example;
  }

  String example() {
    return example;
  }

  @Override
  public LoadedDesign read() throws FileException {
    return Examples.read(example);
  }

  @Override
  public boolean exists() {
    return Examples.names().contains(example);
  }

  @Override
  public String getName() {
    return example + "." + DesignFile.EXTENSION;
  }

  @Override
  public String getToolTipText() {
    return "Example " + example;
  }

  @Override
  public String getFactoryId() {
    return InputFactory.ID;
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(InputFactory.EXAMPLE, example);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExampleInput input && example.equals(input.example);
  }

  @Override
  public int hashCode() {
    return example.hashCode();
  }
}
