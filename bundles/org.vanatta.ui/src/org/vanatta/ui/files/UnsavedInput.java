package org.vanatta.ui.files;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.LoadedDesign;

/** A design that is in no file yet: a new one, or one imported from a deck. */
final class UnsavedInput extends DesignInput implements DesignContent {
  private final String name;
  private final LoadedDesign content;

  UnsavedInput(Design design, String name, List<String> notices) {
    this.name = name;
    content = new LoadedDesign(EcoreUtil.copy(design), Map.of(), List.copyOf(notices));
  }

  @Override
  public LoadedDesign read() {
    return new LoadedDesign(EcoreUtil.copy(content.design()), Map.of(), content.notices());
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return name + " (not saved yet)";
  }
}
