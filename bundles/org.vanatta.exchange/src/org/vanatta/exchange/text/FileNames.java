package org.vanatta.exchange.text;

import java.util.Locale;

/** The parts of a file's name, whichever system its path is from. */
public final class FileNames {
  private FileNames() {}

  /** The name without its folders. */
  public static String name(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** The name without its folders and its extension. */
  public static String stem(String path) {
    String name = name(path);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The extension in lower case and without the dot, or empty text. */
  public static String extension(String path) {
    String name = name(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
