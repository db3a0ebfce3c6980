package org.vanatta.ui.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.vanatta.ui.views.ProblemsView;

/** The first screen: designs and outline at the left, the editor, and the results around it. */
public final class DesignPerspective implements IPerspectiveFactory {
  /** The id of the perspective. */
  public static final String ID = "org.vanatta.ui.perspective";

  private static final String DESIGNS = "org.vanatta.ui.designs";

  private static final String RESULTS = "org.vanatta.ui.results.";
  private static final String STUDIES = "org.vanatta.ui.studies.";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    fill(layout, layout.createFolder("left", IPageLayout.LEFT, 0.19f, editors), DESIGNS);
    fill(
        layout,
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.27f, "left"),
        IPageLayout.ID_OUTLINE);
    fill(
        layout,
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.45f, "outline"),
        IPageLayout.ID_PROP_SHEET);
    fill(
        layout,
        layout.createFolder("right", IPageLayout.RIGHT, 0.66f, editors),
        RESULTS + "pattern",
        RESULTS + "space");
    fill(
        layout,
        layout.createFolder("rightBelow", IPageLayout.BOTTOM, 0.52f, "right"),
        RESULTS + "currentPlane",
        RESULTS + "budget");
    fill(
        layout,
        layout.createFolder("bottom", IPageLayout.BOTTOM, 0.6f, editors),
        RESULTS + "backscatter",
        STUDIES + "sweep",
        STUDIES + "optimize",
        STUDIES + "tolerance",
        RESULTS + "matrix",
        RESULTS + "currents",
        ProblemsView.ID);
  }

  /** A view whose bundle is not installed keeps its place for the day when it is. */
  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      if (PlatformUI.getWorkbench().getViewRegistry().find(view) == null) {
        folder.addPlaceholder(view);
      } else {
        folder.addView(view);
        layout.addShowViewShortcut(view);
      }
    }
  }
}
