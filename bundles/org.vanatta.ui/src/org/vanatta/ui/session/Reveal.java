package org.vanatta.ui.session;

import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.IContributedContentsView;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.ToleranceStudy;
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
    view(page, IPageLayout.ID_PROP_SHEET, focus);
  }

  /** Shows the view that runs a kind of study, and answers whether there is one. */
  public static boolean study(IWorkbenchPage page, Study study) {
    String name =
        switch (study) {
          case SweepStudy sweep -> "sweep";
          case ToleranceStudy tolerance -> "tolerance";
          default -> "optimize";
        };
    return view(page, "org.vanatta.ui.studies." + name, false);
  }

  private static boolean view(IWorkbenchPage page, String id, boolean focus) {
    try {
      page.showView(id, null, focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
      return true;
    } catch (PartInitException e) {
      ILog.of(Reveal.class).warn("The view " + id + " cannot be shown", e);
      return false;
    }
  }
}
