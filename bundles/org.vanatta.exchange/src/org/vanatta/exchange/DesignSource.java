package org.vanatta.exchange;

import java.nio.file.Path;
import java.util.Locale;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;

/** Reads a design from a .vanatta file or from a NEC deck. */
public final class DesignSource {
  /** The extension of a NEC deck, without the dot. */
  public static final String DECK_EXTENSION = "nec";

  private DesignSource() {}

  /** Whether a file's extension, in any case, is that of a NEC deck. */
  public static boolean isDeck(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + DECK_EXTENSION);
  }

  /** Reads a file. For a deck, the lines are those of its cards. */
  public static LoadedDesign read(Path file) throws FileException {
    return DesignFile.read(file);
  }
}
