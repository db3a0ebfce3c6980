package org.vanatta.ui.files;

import java.io.IOException;

/** Writes the file behind an editor input that adapts to it, in place of the file system. */
@FunctionalInterface
public interface DesignStorage {
  /** Replaces the content, or leaves the old one whole. */
  void write(byte[] bytes) throws IOException;
}
