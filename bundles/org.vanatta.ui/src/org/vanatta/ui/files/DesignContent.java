package org.vanatta.ui.files;

import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;

/** The design of an editor input that is or adapts to it and has no file, such as a revision. */
@FunctionalInterface
public interface DesignContent {
  /** Reads a copy of the design. */
  LoadedDesign read() throws FileException;
}
