package org.vanatta.ui.files;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.LatestJob;

/** Once a second, looks at a document's file and keeps a copy of its unsaved edits. */
public final class Vigil {
  private static final int PERIOD_MILLIS = 1000;

  private final Document document;
  private final Display display;
  private final Runnable tick = this::tick;
  private final LatestJob looking;
  private final RecoveryCopy copy = RecoveryCopy.create();
  private long copiedRevision = -1;

  /** Keeps watch for as long as a widget lives. */
  public Vigil(Document document, Widget owner) {
    this.document = document;
    display = owner.getDisplay();
    looking = new LatestJob("Looking at the design's file", owner);
    display.timerExec(PERIOD_MILLIS, tick);
    owner.addListener(
        SWT.Dispose,
        event -> {
          display.timerExec(-1, tick);
          copy.discard();
        });
  }

  /** Writes or removes the copy now. */
  public void secure() {
    DesignSession session = document.session();
    if (!document.isDirty() && copiedRevision >= 0) {
      copiedRevision = -1;
      copy.discard();
    } else if (document.isDirty() && copiedRevision != session.revision()) {
      copiedRevision = session.revision();
      copy.write(session.snapshot().design(), document.input());
    }
  }

  private void tick() {
    display.timerExec(PERIOD_MILLIS, tick);
    secure();
    // A network drive may be slow to answer, so the first look is taken off the UI thread.
    document
        .session()
        .file()
        .ifPresent(
            file -> looking.compute(progress -> FileStamp.of(file), this::seen, problem -> {}));
  }

  private void seen(Optional<FileStamp> stamp) {
    if (!stamp.equals(document.stamp())) {
      document.checkDisk();
    }
  }
}
