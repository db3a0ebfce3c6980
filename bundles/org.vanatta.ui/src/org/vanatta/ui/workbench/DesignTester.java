package org.vanatta.ui.workbench;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.vanatta.ui.session.Sessions;

/** Tells menus and handlers whether a window has a design open. */
public final class DesignTester extends PropertyTester {
  /** The property, with its namespace. */
  public static final String HAS_DESIGN = "org.vanatta.ui.hasDesign";

  @Override
  @NonNullByDefault({})
  public boolean test(Object receiver, String property, Object[] args, Object expected) {
    return receiver instanceof IWorkbenchWindow window
        && window.getActivePage() instanceof IWorkbenchPage page
        && Sessions.active(page).isPresent();
  }
}
