package org.vanatta.ui.compare.lineup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.files.DesignEditors;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.files.FileStamp;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.session.SolveStatus;
import org.vanatta.ui.session.Solved;

/** One compared design, and where it comes from. For the UI thread. */
public final class Source {
  private final boolean followsEditor;
  private String name;
  private Optional<DesignEntry> entry = Optional.empty();
  private Optional<DesignSession> session = Optional.empty();
  private Optional<FileStamp> stamp = Optional.empty();
  private Optional<Snapshot> kept = Optional.empty();
  private Optional<Solved> solved = Optional.empty();
  private Optional<String> trouble = Optional.empty();

  private Source(String name, boolean followsEditor) {
    this.name = name;
    this.followsEditor = followsEditor;
  }

  /** A file or an example. While it is open, its editor counts. */
  public static Source of(DesignEntry entry) {
    Source source = new Source(entry.name(), true);
    source.entry = Optional.of(entry);
    return source;
  }

  /** An open design, wherever it comes to be saved. */
  public static Source of(DesignSession session) {
    Source source = new Source(session.name(), true);
    source.session = Optional.of(session);
    source.entry = DesignEntry.of(session);
    return source;
  }

  /** A file or an example, without the edits that its editor may hold. */
  public static Source asSaved(DesignEntry entry) {
    Source source = new Source(entry.name() + " as saved", false);
    source.entry = Optional.of(entry);
    return source;
  }

  /** A design that never changes. */
  public static Source fixed(String name, Snapshot snapshot) {
    Source source = new Source(name, false);
    source.kept = Optional.of(snapshot);
    return source;
  }

  /** A pinned result, which need not be solved again. */
  public static Source pinned(Baseline baseline) {
    Source source = fixed(baseline.name(), baseline.solved().snapshot());
    source.solved = Optional.of(baseline.solved());
    return source;
  }

  /** What it is called, unless another has the same name. */
  public String name() {
    return name;
  }

  /** Its file or example. */
  public Optional<DesignEntry> entry() {
    return entry;
  }

  /** Its session, while it is open. */
  public Optional<DesignSession> session() {
    return session;
  }

  /** Whether it shows the edits in its editor, and so can take a copied value. */
  public boolean isEditable() {
    return followsEditor && (session.isPresent() || entry.isPresent());
  }

  /** Whether both stand for the same design. */
  public boolean isSameAs(Source other) {
    if (session.isPresent() && session.equals(other.session)) {
      return true;
    }
    return entry.isPresent()
        ? entry.equals(other.entry) && followsEditor == other.followsEditor
        : kept.isPresent() && kept.equals(other.kept);
  }

  /** Brings its editor to the front, which it may have to open. */
  public Optional<DesignSession> open(IWorkbenchPage page) {
    if (session.isPresent()) {
      Sessions.editorOf(session.get()).ifPresent(it -> it.getSite().getPage().activate(it));
      return session;
    }
    Optional<DesignSession> opened =
        entry.isPresent()
            ? entry.get().open(page)
            : kept.flatMap(it -> DesignEditors.openUnsaved(page, it.toDesign(), name, List.of()));
    if (isEditable()) {
      // An opened deck is an unsaved design, which could not be found by its file.
      session = opened;
    }
    return opened;
  }

  /** The design as it stands, or as it could last be read. */
  Optional<Snapshot> snapshot() {
    return session.map(DesignSession::snapshot).or(() -> kept);
  }

  /** A result that exists already. It lags behind while an edit is being solved. */
  Optional<Solved> solved() {
    return session.isEmpty()
        ? solved
        : session
            .filter(it -> !(it.status() instanceof SolveStatus.Failed))
            .flatMap(it -> it.solved());
  }

  /** Why its file cannot be read. */
  Optional<String> trouble() {
    return trouble;
  }

  /** The file that it depends on at present. */
  Optional<Path> watchedFile() {
    return session.isPresent() ? Optional.empty() : entry.flatMap(DesignEntry::file);
  }

  Optional<FileStamp> stamp() {
    return session.isPresent() ? Optional.empty() : stamp;
  }

  /** Catches up with editors that opened, closed or saved, and with its file. */
  void follow() {
    boolean closed = session.filter(it -> !Sessions.all().contains(it)).isPresent();
    if (closed) {
      kept = snapshot();
      session = Optional.empty();
    }
    if (followsEditor && session.isEmpty() && entry.isPresent()) {
      session = Sessions.all().stream().filter(it -> DesignEntry.of(it).equals(entry)).findFirst();
    }
    if (session.isPresent()) {
      name = session.get().name();
      entry = DesignEntry.of(session.get()).or(() -> entry);
      trouble = Optional.empty();
    } else if (entry.isPresent()) {
      Optional<FileStamp> now = watchedFile().flatMap(FileStamp::of);
      if (closed || kept.isEmpty() || !now.equals(stamp)) {
        stamp = now;
        read(entry.get());
      }
    }
  }

  private void read(DesignEntry from) {
    try {
      kept = Optional.of(Snapshot.of(from.read().design()));
      trouble = Optional.empty();
    } catch (FileException e) {
      String outcome = kept.isPresent() ? " is shown as it last was. " : " is left out. ";
      trouble = Optional.of(name + outcome + e.getMessage());
    }
  }
}
