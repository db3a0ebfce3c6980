package org.vanatta.ui.session;

import java.util.Set;

/** Hears of changes in a session, on the UI thread. */
@FunctionalInterface
public interface SessionListener {
  /** Takes what has changed. */
  void changed(DesignSession session, Set<Change> changes);
}
