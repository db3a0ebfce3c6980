package org.vanatta.ui.drawing;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__PLACED_LOADS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__SOURCES;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.DipoleEdits;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.widgets.Actions;

/** The context menu of the drawing. */
final class DipoleMenu {
  private final DrawingCanvas canvas;
  private final DesignSession session;
  private final IWorkbenchPage page;
  private final DipoleEdits edits;

  DipoleMenu(DrawingCanvas canvas, DesignSession session, IWorkbenchPage page) {
    this.canvas = canvas;
    this.session = session;
    this.page = page;
    edits = new DipoleEdits(session);
    Actions.contextMenu(this::fill, canvas);
  }

  void showProperties() {
    if (!session.selectedDipoles().isEmpty()) {
      Reveal.properties(page, true);
    }
  }

  void remove() {
    edits.remove();
  }

  private void fill(IMenuManager menu) {
    if (edits.single().isPresent()) {
      menu.add(Actions.of("Edit This &Dipole", () -> thenShow(edits::ownValues)));
      if (edits.hasCommonLine()) {
        menu.add(Actions.of("Edit Its &Line", () -> thenShow(edits::ownLine)));
      }
      menu.add(Actions.of("Add a L&oad", () -> thenShow(() -> edits.attach(DESIGN__PLACED_LOADS))));
      menu.add(Actions.of("&Feed It", () -> thenShow(() -> edits.attach(DESIGN__SOURCES))));
    } else if (session.selectedDipoles().size() == 2) {
      menu.add(Actions.of("&Join with a Line", () -> thenShow(edits::join)));
    }
    if (edits.hasOverrides()) {
      menu.add(Actions.of("Re&set to the Array", edits::reset));
    }
    if (!session.selectedDipoles().isEmpty()) {
      menu.add(Actions.of("&Remove\tDelete", edits::remove));
    }
    menu.add(Actions.of("Select &Next Dipole\tPage Down", () -> edits.selectNext(1)));
    menu.add(new Separator());
    for (int i = 0; i < ViewButtons.names().size(); i++) {
      int index = i;
      menu.add(
          Actions.of(ViewButtons.names().get(i) + " View\t" + i, () -> canvas.chooseView(index)));
    }
  }

  private void thenShow(Runnable edit) {
    edit.run();
    Reveal.properties(page, true);
  }
}
