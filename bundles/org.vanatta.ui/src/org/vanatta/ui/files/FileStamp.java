package org.vanatta.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.model.io.DesignFile;

/** Enough of a file's attributes to tell that it has changed, and to know it under a new name. */
public record FileStamp(FileTime modified, long size, @Nullable Object key) {
  /** The stamp of a file, if it is there. */
  public static Optional<FileStamp> of(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new FileStamp(found.lastModifiedTime(), found.size(), found.fileKey()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Where the file with this stamp went: within its folder, or one folder down or up. */
  Optional<Path> findNear(Path former) {
    Path folder = former.getParent();
    return findIn(folder, 2).or(() -> findIn(folder == null ? null : folder.getParent(), 1));
  }

  private Optional<Path> findIn(@Nullable Path folder, int depth) {
    if (folder == null) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.find(folder, depth, this::isSame)) {
      return files.findFirst();
    } catch (IOException | UncheckedIOException e) {
      return depth > 1 ? findIn(folder, 1) : Optional.empty();
    }
  }

  /** Only designs count: a backup that another editor renames the file to is not to be followed. */
  private boolean isSame(Path file, BasicFileAttributes found) {
    return file.toString().endsWith("." + DesignFile.EXTENSION)
        && equals(new FileStamp(found.lastModifiedTime(), found.size(), found.fileKey()));
  }
}
