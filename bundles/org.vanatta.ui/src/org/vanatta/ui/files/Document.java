package org.vanatta.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.vanatta.model.edit.StructureEdits;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.ui.preferences.Preferences;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Notice;
import org.vanatta.ui.widgets.Remarks;

/** Ties a session to its file: saves it, and follows what happens to that file on disk. */
public final class Document {
  private final DesignSession session;
  private final Consumer<IEditorInput> changed;
  private IEditorInput input;
  private Optional<FileStamp> stamp;
  private List<String> loadNotices;
  private boolean noticesRead;
  private Disk disk = Disk.SAME;
  private Optional<Notice> trouble = Optional.empty();

  /** How the file stands to what was last read from it or written to it. */
  private enum Disk {
    SAME,
    GONE,
    /** Somebody else has written it, and the user has yet to choose. */
    IN_CONFLICT,
    OVERRULED
  }

  /** Reads an input, and calls back when the input, the notice or the need to save changes. */
  public Document(IEditorInput input, Consumer<IEditorInput> changed) throws FileException {
    this.input = input;
    this.changed = changed;
    stamp = file().flatMap(FileStamp::of);
    LoadedDesign loaded = DesignInput.read(input);
    loadNotices = loaded.notices();
    session = new DesignSession(loaded.design(), stem(input.getName()));
    session.setFile(session.name(), file());
    session.setOverlays(Preferences.overlays());
  }

  static String stem(String fileName) {
    return fileName.replaceFirst("(?i)(?<=.)\\.(vanatta|nec)$", "");
  }

  /** The session of the design. */
  public DesignSession session() {
    return session;
  }

  IEditorInput input() {
    return input;
  }

  Optional<FileStamp> stamp() {
    return stamp;
  }

  private Optional<Path> file() {
    return DesignInput.fileOf(input);
  }

  /** Whether closing would lose something. */
  public boolean isDirty() {
    return session.history().isDirty() || disk != Disk.SAME || input instanceof UnsavedInput;
  }

  /** What the user should know about the file. */
  public Optional<Notice> notice(Shell shell) {
    return trouble.or(
        () ->
            loadNotices.isEmpty() || noticesRead
                ? Optional.empty()
                : Optional.of(
                    Remarks.notice(
                            shell,
                            input instanceof UnsavedInput
                                ? Notice.Level.INFO
                                : Notice.Level.WARNING,
                            loadNotices,
                            1)
                        .with("Dismiss", this::dismissNotices)));
  }

  private void dismissNotices() {
    noticesRead = true;
    changed.accept(input);
  }

  /** Saves to its file, or to one that the user chooses. Answers whether that was done. */
  public boolean save(Shell shell) {
    checkDisk();
    if (file().isEmpty()) {
      return saveAs(shell);
    }
    return switch (FileQuestions.beforeSaving(
        shell, input.getName(), disk == Disk.IN_CONFLICT, loadNotices)) {
      case SAVE -> write(shell, input);
      case SAVE_AS -> saveAs(shell);
      case CANCEL -> false;
    };
  }

  /** Saves to a file that the user chooses. */
  public boolean saveAs(Shell shell) {
    return FileQuestions.newPlace(shell, session.name(), file())
        .map(file -> saveTo(shell, file))
        .orElse(false);
  }

  /** Saves to a file, which becomes its own. */
  public boolean saveTo(Shell shell, Path file) {
    boolean own = file().equals(Optional.of(file.toAbsolutePath().normalize()));
    return write(shell, own ? input : new FileInput(file));
  }

  private boolean write(Shell shell, IEditorInput target) {
    session.history().endGesture();
    Path file = DesignInput.fileOf(target).orElseThrow();
    try {
      if (target.getAdapter(DesignStorage.class) instanceof DesignStorage storage) {
        storage.write(DesignFile.bytes(session.design()));
      } else {
        DesignFile.write(session.design(), file);
      }
    } catch (IOException e) {
      String words = "Not saved, and your edits are still here. " + e.getMessage();
      become(disk, Optional.of(Notice.error(words).with("Save As…", () -> saveAs(shell))));
      return false;
    }
    loadNotices = List.of();
    stamp = FileStamp.of(file);
    session.history().markSaved();
    RecentFiles.add(file);
    disk = Disk.SAME;
    trouble = Optional.empty();
    retarget(target);
    return true;
  }

  /** Follows the file to another place. The edits stay. */
  public void retarget(IEditorInput next) {
    input = next;
    session.setFile(stem(next.getName()), file());
    changed.accept(input);
  }

  /** Looks whether the file was changed, moved or deleted, and follows it where nothing is lost. */
  public void checkDisk() {
    file().ifPresent(this::check);
  }

  private void check(Path file) {
    Optional<FileStamp> now = FileStamp.of(file);
    if (now.equals(stamp)) {
      return;
    }
    if (now.isEmpty()
        && stamp.flatMap(known -> known.findNear(file)).map(this::follow).isPresent()) {
      return;
    }
    stamp = now;
    if (now.isEmpty()) {
      String words = input.getName() + " was deleted or moved. Saving writes it again.";
      become(Disk.GONE, Optional.of(Notice.warning(words)));
    } else if (session.history().isDirty() || disk == Disk.OVERRULED) {
      become(
          Disk.IN_CONFLICT,
          Optional.of(
              Notice.warning(input.getName() + " has changed on disk, and you have unsaved edits.")
                  .with("Reload", this::reload)
                  .with("Keep mine", () -> become(Disk.OVERRULED, Optional.empty()))));
    } else {
      reload();
    }
  }

  private Path follow(Path moved) {
    RecentFiles.add(moved);
    retarget(new FileInput(moved));
    return moved;
  }

  /** Takes what the file holds. Undo brings back what was in the editor. */
  public void reload() {
    try {
      stamp = file().flatMap(FileStamp::of);
      LoadedDesign loaded = DesignInput.read(input);
      if (!Arrays.equals(DesignFile.bytes(loaded.design()), DesignFile.bytes(session.design()))) {
        session.edit(
            "Reload", () -> StructureEdits.replaceContent(session.design(), loaded.design()));
      }
      session.history().markSaved();
      loadNotices = loaded.notices();
      noticesRead = false;
      become(Disk.SAME, Optional.empty());
    } catch (FileException e) {
      String words = "The editor keeps its design, as the file cannot be read. " + e.getMessage();
      become(stamp.isEmpty() ? Disk.GONE : Disk.IN_CONFLICT, Optional.of(Notice.error(words)));
    }
  }

  private void become(Disk state, Optional<Notice> notice) {
    disk = state;
    trouble = notice;
    changed.accept(input);
  }
}
