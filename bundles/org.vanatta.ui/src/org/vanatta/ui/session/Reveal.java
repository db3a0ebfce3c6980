package org.vanatta.ui.session;

import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.IContributedContentsView;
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
    properties(page, feature != null);
  }

  /** Makes the Properties view go on showing the active editor's page while a view is active. */
  public static IContributedContentsView editorAsSource(IWorkbenchPage page) {
    return page::getActiveEditor;
  }

  /** Brings the Properties view into sight, and if wanted gives it the keyboard. */
  public static void properties(IWorkbenchPage page, boolean focus) {
    try {
      int mode = focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE;
      page.showView(IPageLayout.ID_PROP_SHEET, null, mode);
    } catch (PartInitException e) {
      ILog.of(Reveal.class).log(e.getStatus());
    }
  }
}
