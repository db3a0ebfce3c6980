package org.vanatta.ui.results;

import java.util.Set;
import org.vanatta.solver.Wave;
import org.vanatta.ui.session.DesignSession;

/** What all views of a design point at: one wave, and the selected wires. */
record Focus(Wave incidence, Set<Integer> selected) {
  static Focus of(DesignSession session) {
    return new Focus(session.incidence(), session.selectedDipoles());
  }
}
