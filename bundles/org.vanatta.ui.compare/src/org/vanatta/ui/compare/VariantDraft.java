package org.vanatta.ui.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vanatta.analysis.compare.DesignDiff;
import org.vanatta.analysis.compare.Difference;
import org.vanatta.analysis.compare.Difference.Relation;
import org.vanatta.model.design.Design;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.FileQuestions;
import org.vanatta.ui.files.RecentFiles;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.session.DesignSession;

/** The design in an editor, about to be kept as a file of its own. The editor stays as it is. */
final class VariantDraft {
  private static final int MOST_CHANGES = 6;

  private final DesignSession session;
  private final Path folder;

  VariantDraft(DesignSession session) {
    this.session = session;
    folder = session.file().map(Path::getParent).orElseGet(Preferences::designsFolder);
  }

  /** The design's own name with the next number that is free. */
  String proposedName() {
    String stem = session.name().replaceFirst("-v\\d+$", "");
    int number = session.name().equals(stem) ? 1 : 2;
    while (Files.exists(file(stem + "-v" + number))) {
      number++;
    }
    return stem + "-v" + number;
  }

  /** What has changed since the design was saved, or else since it was begun. */
  String proposedNote() {
    List<String> changes =
        new DesignDiff(List.of(before(), session.snapshot().toDesign()))
            .where(Relation.CHANGED).stream().map(Difference::sentence).toList();
    String listed = changes.stream().limit(MOST_CHANGES).collect(Collectors.joining("; "));
    return "From "
        + session.name()
        + (changes.isEmpty() ? "" : ", with " + listed)
        + (changes.size() > MOST_CHANGES ? "; and more." : ".");
  }

  private Design before() {
    Optional<DesignEntry> saved = DesignEntry.of(session);
    try {
      return saved.isPresent() ? saved.get().read().design() : session.opened().toDesign();
    } catch (FileException e) {
      return session.opened().toDesign();
    }
  }

  /** The file for a name: beside the design, or in the user's folder. */
  Path file(String name) {
    return folder.resolve(FileQuestions.fileName(name.strip(), DesignFile.EXTENSION));
  }

  /** Why a name will not do. A variant never replaces a file. */
  Optional<String> objection(String name) {
    try {
      if (name.isBlank()) {
        return Optional.of("Give the variant a name.");
      }
      return Files.exists(file(name))
          ? Optional.of(file(name).getFileName() + " exists already. Choose another name.")
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of("No file can have this name: " + e.getReason());
    }
  }

  /** Writes the variant, and gives its file. */
  Path save(String name, String note) throws IOException {
    Design design = session.snapshot().toDesign();
    design.setName(name.strip().replaceAll("\\p{Cntrl}", " "));
    design.setNotes(
        note.isBlank()
            ? null
            : note.strip().replaceAll("\\R", "\n").replaceAll("[\\p{Cntrl}&&[^\\n]]", " "));
    Path file = file(name);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IOException("The folder " + folder + " cannot be made.", e);
    }
    DesignFile.write(design, file);
    RecentFiles.add(file);
    return file;
  }
}
