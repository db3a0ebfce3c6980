package org.vanatta.exchange;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.vanatta.exchange.nec.NecReader;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.model.io.TextFile;

/** Reads a design from a .vanatta file or from a NEC deck. */
public final class DesignSource {
  /** The extension of a NEC deck, without the dot. */
  public static final String DECK_EXTENSION = "nec";

  /** The extensions that NEC programs give their decks. */
  private static final List<String> DECK_EXTENSIONS =
      List.of(DECK_EXTENSION, "nec2", "deck", "inp");

  private DesignSource() {}

  /** Whether a file's extension, in any case, is that of a NEC deck. */
  public static boolean isDeck(String fileName) {
    return DECK_EXTENSIONS.contains(FileNames.extension(fileName));
  }

  /** Reads a file. For a deck, the lines are those of its cards. */
  public static LoadedDesign read(Path file) throws FileException {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads a stream, which stays open. Messages call it by the given name. */
  public static LoadedDesign read(InputStream in, String name) throws FileException {
    return parse(TextFile.read(in, name), name);
  }

  /** Whether a file's extension, in any case, is that of a design. */
  public static boolean isDesign(String fileName) {
    return FileNames.extension(fileName).equals(DesignFile.EXTENSION);
  }

  /** A file with another extension is a deck if it starts as decks do. */
  private static LoadedDesign parse(String text, String name) throws FileException {
    boolean deck =
        isDeck(name)
            || !isDesign(name)
                && Pattern.compile("(?i)\\s*(CM|CE|SY|GW)\\b").matcher(text).lookingAt();
    return deck ? NecReader.parse(text, name) : DesignFile.parse(text, name);
  }
}
