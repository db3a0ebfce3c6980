package org.vanatta.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;

/** The example designs that come with this bundle. */
public final class Examples {
  /** The one to begin with. */
  public static final String FIRST = "four-dipole";

  private static final String FOLDER = "examples/";
  private static final String SUFFIX = "." + DesignFile.EXTENSION;

  private Examples() {}

  /** Their names, the one to begin with first. */
  public static List<String> names() {
    Enumeration<String> paths = bundle().getEntryPaths(FOLDER);
    return (paths == null ? List.<String>of() : Collections.list(paths))
        .stream()
            .filter(path -> path.endsWith(SUFFIX))
            .map(path -> path.substring(FOLDER.length(), path.length() - SUFFIX.length()))
            .sorted(
                Comparator.comparing((String name) -> !name.equals(FIRST))
                    .thenComparing(name -> name))
            .toList();
  }

  /** Reads one. */
  public static LoadedDesign read(String name) throws FileException {
    URL entry = bundle().getEntry(FOLDER + name + SUFFIX);
    if (entry == null) {
      throw new FileException(name, 0, "there is no such example");
    }
    try (InputStream in = entry.openStream()) {
      return DesignFile.read(in, name + SUFFIX);
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(name + SUFFIX, 0, "cannot be read: " + e.getMessage());
    }
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Examples.class);
  }
}
