package org.vanatta.rcp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Chooses the folder that keeps a window's layout, preferences and unsaved edits. Each running
 * window takes the first one that is free, so a second start never meets a lock.
 */
final class Workspaces {
  private static final int MOST_WINDOWS = 64;

  private Workspaces() {}

  /** Sets and locks the location, unless {@code -data} has named one. */
  static void claim(Location location) throws IOException {
    if (location.isSet()) {
      return;
    }
    Path state = stateFolder();
    // Whichever window starts next offers the edits that any of them lost.
    System.setProperty("vanatta.recovery", state.resolve("recovery").toString());
    for (int window = 1; window <= MOST_WINDOWS; window++) {
      if (tryToClaim(location, state.resolve("workspace-" + window))) {
        return;
      }
    }
    // Without a writable home the window still opens; it only forgets its layout.
    if (!tryToClaim(location, Files.createTempDirectory("vanatta-workspace"))) {
      throw new IOException("No workspace can be written in " + state + " or the temporary folder");
    }
  }

  private static Path stateFolder() {
    String chosen = System.getProperty("vanatta.state");
    return chosen == null ? Path.of(System.getProperty("user.home"), ".vanatta") : Path.of(chosen);
  }

  @SuppressWarnings("deprecation") // Equinox reads the URL's path as it stands, without decoding.
  private static boolean tryToClaim(Location location, Path folder) {
    try {
      Files.createDirectories(folder);
      return location.set(folder.toFile().toURL(), true);
    } catch (IOException unusable) {
      return false;
    }
  }
}
