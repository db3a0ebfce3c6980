package org.vanatta.ui.session;

import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.vanatta.model.evaluation.Problem;

/** Leads the user to a place in a design. */
public final class Reveal {
  private Reveal() {}

  /** Shows the place of a problem. */
  public static void problem(IWorkbenchPage page, DesignSession session, Problem problem) {
    object(page, session, problem.objectIn(session.design()), problem.feature());
  }

  /** Selects an object and shows its properties, with the keyboard in one of them if given. */
  public static void object(
      IWorkbenchPage page,
      DesignSession session,
      EObject object,
      @Nullable EStructuralFeature feature) {
    Sessions.editorOf(session).ifPresent(page::activate);
    session.select(object, feature);
    try {
      int mode = feature == null ? IWorkbenchPage.VIEW_VISIBLE : IWorkbenchPage.VIEW_ACTIVATE;
      page.showView(IPageLayout.ID_PROP_SHEET, null, mode);
    } catch (PartInitException e) {
      ILog.of(Reveal.class).log(e.getStatus());
    }
  }
}
