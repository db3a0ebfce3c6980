package org.vanatta.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.session.DesignSession;

/** A design that can be opened: an example, or a file. Two for the same are equal. */
public sealed interface DesignEntry {
  /** What it is called in a list. */
  String name();

  /** Its file, unless it is an example. */
  Optional<Path> file();

  /** Reads it. */
  LoadedDesign read() throws FileException;

  /** Opens it in an editor. */
  Optional<DesignSession> open(IWorkbenchPage page);

  /** One of the {@link Examples}. */
  record Example(String name) implements DesignEntry {
    @Override
    public Optional<Path> file() {
      return Optional.empty();
    }

    @Override
    public LoadedDesign read() throws FileException {
      return Examples.read(name);
    }

    @Override
    public Optional<DesignSession> open(IWorkbenchPage page) {
      return DesignEditors.openExample(page, name);
    }
  }

  /** A design file or a NEC deck. */
  record OnDisk(Path path) implements DesignEntry {
    @Override
    public String name() {
      String name = String.valueOf(path.getFileName());
      return DesignSource.isDeck(name) ? name : Document.stem(name);
    }

    @Override
    public Optional<Path> file() {
      return Optional.of(path);
    }

    @Override
    public LoadedDesign read() throws FileException {
      return DesignSource.read(path);
    }

    @Override
    public Optional<DesignSession> open(IWorkbenchPage page) {
      return DesignEditors.open(page, path);
    }
  }
}
