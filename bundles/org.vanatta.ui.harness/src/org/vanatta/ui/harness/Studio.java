package org.vanatta.ui.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.vanatta.model.design.Design;
import org.vanatta.model.edit.ParameterEdits;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.editor.DesignEditor;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;

/** The running workbench. Each test begins without editors, and fails if it logs an error. */
public final class Studio implements BeforeEachCallback, AfterEachCallback {
  private static final long PATIENCE_NANOS = 120_000_000_000L;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    closeAll();
    // The edits that the user's own last run left behind are not for a test to restore.
    Path recovery = Files.createTempDirectory("vanatta-recovery");
    recovery.toFile().deleteOnExit();
    System.setProperty("vanatta.recovery", recovery.toString());
    Platform.addLogListener(log);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    closeAll();
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors, "errors in the log");
  }

  /** The page of the window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The window. */
  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** The editor in front. */
  public static DesignEditor editor() {
    return (DesignEditor) page().getActiveEditor();
  }

  /** An example, read from the checkout. */
  public static Design example(String name) throws FileException {
    return DesignFile.read(
            Path.of(System.getProperty("vanatta.root"), "examples", name + ".vanatta"))
        .design();
  }

  /** Writes an example into a folder and opens it from there. */
  public static DesignSession open(String example, Path folder) throws FileException {
    Path file = folder.resolve(example + ".vanatta");
    DesignFile.write(example(example), file);
    return open(file);
  }

  /** Opens a file and waits for its results. */
  public static DesignSession open(Path file) {
    DesignSession session = DesignEditors.open(page(), file).orElseThrow();
    Background.awaitIdle();
    return session;
  }

  /** Opens a copy of a design and waits for its results. */
  public static DesignSession open(Design design) {
    DesignSession session =
        DesignEditors.openUnsaved(page(), design, "copy", List.of()).orElseThrow();
    Background.awaitIdle();
    return session;
  }

  /** Closes the editors without saving. */
  public static void closeAll() {
    page().closeAllEditors(false);
    Background.awaitIdle();
  }

  /** Runs a command, as its menu item does, and waits for what follows. */
  public static void command(String id) throws CommandException {
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    Background.awaitIdle();
  }

  /** Runs the event loop until something holds. */
  public static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, what);
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(5_000_000);
      }
    }
  }

  /** The text of a parameter's value. */
  public static String value(Design design, String parameter) {
    return ParameterEdits.named(design, parameter).orElseThrow().getValue().text();
  }

  /** A design as it would be saved. */
  public static String text(Design design) {
    return new String(DesignFile.bytes(design), StandardCharsets.UTF_8);
  }

  /** Gives the window a size, and waits until it has been laid out. */
  public static void resize(Point size) {
    shell().setMaximized(false);
    shell().setSize(size);
    shell().layout(true, true);
    Background.awaitIdle();
  }
}
