package org.vanatta.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Lets the keyboard out of a canvas that listens to keys. */
public final class Traversal {
  private Traversal() {}

  /** Whether a traversal moves the focus on, where arrows and Escape stay with the canvas. */
  public static boolean leaves(Event event) {
    return switch (event.detail) {
      case SWT.TRAVERSE_ARROW_NEXT,
          SWT.TRAVERSE_ARROW_PREVIOUS,
          SWT.TRAVERSE_ESCAPE,
          SWT.TRAVERSE_RETURN ->
          false;
      default -> true;
    };
  }
}
