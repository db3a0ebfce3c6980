package org.vanatta.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.exchange.DesignSource;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;

/** A design that can be opened: an example, or a file. Two for the same are equal. */
public sealed interface DesignEntry {
  /** The first 500 designs and decks in a folder, by name. It reads the disk. */
  static List<DesignEntry> in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith("." + DesignFile.EXTENSION)
                      || DesignSource.isDeck(file.toString()))
          .filter(Files::isRegularFile)
          .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
          .limit(500)
          .<DesignEntry>map(DesignEntry.OnDisk::new)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Where the design of a session came from, unless it has never been saved. */
  static Optional<DesignEntry> of(DesignSession session) {
    return session
        .file()
        .<DesignEntry>map(OnDisk::new)
        .or(
            () ->
                Sessions.editorOf(session)
                    .flatMap(
                        editor ->
                            editor.getEditorInput() instanceof ExampleInput input
                                ? Optional.of(new Example(input.example()))
                                : Optional.empty()));
  }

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
