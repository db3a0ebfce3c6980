package org.vanatta.ui.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** The sessions of the open design editors. For the UI thread. */
public final class Sessions {
  private static final Map<DesignSession, IEditorPart> EDITORS = new LinkedHashMap<>();
  private static final List<DesignSession> LATEST_FIRST = new ArrayList<>();
  private static final List<Runnable> WATCHERS = new CopyOnWriteArrayList<>();

  private Sessions() {}

  /** All of them, in the order of opening. */
  public static List<DesignSession> all() {
    return List.copyOf(EDITORS.keySet());
  }

  /** The one that was last in front in a page. It stays while another kind of editor is. */
  public static Optional<DesignSession> active(IWorkbenchPage page) {
    return LATEST_FIRST.stream()
        .filter(each -> editorOf(each).filter(it -> it.getSite().getPage() == page).isPresent())
        .findFirst();
  }

  /** The editor of a session, while that is open. */
  public static Optional<IEditorPart> editorOf(DesignSession session) {
    return Optional.ofNullable(EDITORS.get(session));
  }

  /** Calls back, while a widget lives, when a session opens, closes or comes to the front. */
  public static void watch(Widget owner, Runnable watcher) {
    WATCHERS.add(watcher);
    owner.addListener(SWT.Dispose, event -> WATCHERS.remove(watcher));
  }

  /** Tells that an editor has opened or come to the front. */
  public static void inFront(DesignSession session, IEditorPart editor) {
    if (LATEST_FIRST.indexOf(session) != 0) {
      EDITORS.put(session, editor);
      LATEST_FIRST.remove(session);
      LATEST_FIRST.addFirst(session);
      notifyWatchers();
    }
  }

  /** Tells that an editor has closed. */
  public static void closed(DesignSession session) {
    EDITORS.remove(session);
    LATEST_FIRST.remove(session);
    notifyWatchers();
  }

  private static void notifyWatchers() {
    for (Runnable watcher : WATCHERS) {
      if (WATCHERS.contains(watcher)) {
        SafeRunner.run(watcher::run);
      }
    }
  }
}
