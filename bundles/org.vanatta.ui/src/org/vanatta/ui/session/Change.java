package org.vanatta.ui.session;

/** What has changed in a session. */
public enum Change {
  /** The design was edited, or an edit undone. Its results follow later. */
  DESIGN,
  /** The dipoles and lines of the edited design have been placed. */
  LAYOUT,
  /** There is a new result. */
  RESULT,
  /** Solving began, advanced, ended or failed. */
  STATUS,
  PROBLEMS,
  INCIDENCE,
  /** The selected dipoles or the selected object. */
  SELECTION,
  OVERLAYS,
  BASELINE,
  /** The name, the file, news of it, the undo history, or whether there are unsaved edits. */
  FILE
}
