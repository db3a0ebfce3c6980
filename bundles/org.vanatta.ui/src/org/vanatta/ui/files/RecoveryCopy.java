package org.vanatta.ui.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Properties;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;
import org.osgi.framework.FrameworkUtil;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.DesignFile;
import org.vanatta.ui.session.LatestJob;

/**
 * The file that holds an editor's unsaved design until it is saved or closed. It is a list of
 * properties, so that the design and where it belongs are written in one step.
 */
final class RecoveryCopy {
  static final String SUFFIX = ".unsaved";
  static final String NAME = "name";
  static final String DESIGN = "design";
  static final String PROCESS = "process";

  private final Path file;
  private final LatestJob writing = new LatestJob("Keeping a copy of unsaved edits");
  private long generation;

  private RecoveryCopy(Path file) {
    this.file = file;
  }

  static RecoveryCopy create() {
    return new RecoveryCopy(folder().resolve(UUID.randomUUID() + SUFFIX));
  }

  /** The application may name a folder that all its windows share, whatever their workspaces. */
  static Path folder() {
    return System.getProperty("vanatta.recovery") instanceof String shared
        ? Path.of(shared)
        : Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopy.class))
            .toPath()
            .resolve("recovery");
  }

  /** Process ids are used again, so the time of the start belongs to the identity. */
  static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Instant::toString).orElse("");
  }

  void write(Design snapshot, IEditorInput input) {
    Properties entry = new Properties();
    entry.setProperty(NAME, Document.stem(input.getName()));

    DesignInput.fileOf(input)
        .ifPresent(own -> entry.setProperty(InputFactory.FILE, own.toUri().toString()));
    if (input instanceof ExampleInput example) {
      entry.setProperty(InputFactory.EXAMPLE, example.example());
    }
    long asked = generation;
    writing.compute(
        progress -> {
          entry.setProperty(PROCESS, identity(ProcessHandle.current()));
          entry.setProperty(DESIGN, new String(DesignFile.bytes(snapshot), StandardCharsets.UTF_8));
          return store(entry, asked);
        },
        stored -> {},
        problem -> {});
  }

  private synchronized boolean store(Properties entry, long asked) {
    if (asked != generation) {
      return false;
    }
    try {
      Files.createDirectories(folder());
      AtomicFile.write(file, out -> entry.store(out, null));
      return true;
    } catch (IOException e) {
      ILog.of(RecoveryCopy.class).warn("No copy of the unsaved edits can be kept", e);
      return false;
    }
  }

  synchronized void discard() {
    generation++;
    delete(file);
  }

  static void delete(Path copy) {
    try {
      Files.deleteIfExists(copy);
    } catch (IOException e) {
      ILog.of(RecoveryCopy.class).warn("A copy of unsaved edits cannot be removed", e);
    }
  }
}
