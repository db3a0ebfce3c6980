package org.vanatta.rcp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.vanatta.ui.workbench.Rehearsal;

/** Runs the workbench on the files named on the command line. */
public final class Application implements IApplication {
  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) throws IOException {
    Rehearsal rehearsal = new Rehearsal();
    Workspaces.claim(Platform.getInstanceLocation());
    var arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Display display = PlatformUI.createDisplay();
    try {
      int code =
          PlatformUI.createAndRunWorkbench(display, new StudioAdvisor(files(arguments), rehearsal));
      if (code == PlatformUI.RETURN_RESTART) {
        Platform.getInstanceLocation().release();
        Installation.startAgainOnExit();
      }
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** The files come first; what follows the first option is addressed to the platform. */
  private static List<Path> files(String[] arguments) {
    return List.of(arguments).stream()
        .takeWhile(argument -> !argument.startsWith("-"))
        .map(argument -> Path.of(argument).toAbsolutePath().normalize())
        .toList();
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      var workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
