package org.vanatta.rcp;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.program.Program;

/** The folder that the product was unpacked to. */
final class Installation {
  private Installation() {}

  /** Opens the manual's folder on the desktop, and answers whether that could be done. */
  static boolean showManual() {
    return Program.launch(manual().getPath());
  }

  static File manual() {
    return file("docs");
  }

  /** There is no native launcher to start us again, as a change of theme asks for. */
  static void startAgainOnExit() {
    File launcher = file(Platform.OS.isWindows() ? "vanatta.cmd" : "vanatta");
    ProcessBuilder next = new ProcessBuilder(launcher.getPath()).inheritIO();
    Runnable start =
        () -> {
          try {
            next.start();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(start));
  }

  private static File file(String name) {
    // Equinox does not encode the paths of its locations.
    return new File(Platform.getInstallLocation().getURL().getPath(), name);
  }
}
