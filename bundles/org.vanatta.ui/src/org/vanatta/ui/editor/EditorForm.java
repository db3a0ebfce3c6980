package org.vanatta.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.ui.drawing.DrawingCanvas;
import org.vanatta.ui.drawing.DrawingInput;
import org.vanatta.ui.files.Document;
import org.vanatta.ui.files.Recovery;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.session.StatusNotices;
import org.vanatta.ui.views.ProblemsView;
import org.vanatta.ui.widgets.Banner;

/** Lays out the editor: notices, settings, parameters, the drawing with the note, key figures. */
final class EditorForm {

  private final Document document;

  private final Composite root;

  private final Banner fileNotice;
  private final ParameterPanel parameters;
  private final DrawingCanvas drawing;

  EditorForm(Composite parent, Document document, IEditorSite site) {
    this.document = document;
    IWorkbenchPage page = site.getPage();
    DesignSession session = document.session();
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Recovery.offerIn(new Banner(root), page);
    fileNotice = new Banner(root);
    SettingsBar settings = new SettingsBar(root, session, site);
    GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT);
    across.applyTo(settings.control());
    Composite body = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(body);
    parameters = new ParameterPanel(body, session, page);
    drawing = new DrawingCanvas(body);
    new DrawingInput(drawing, session, page);
    NotePane note = new NotePane(body, session);
    settings.add(note.toggle());
    // Below the drawing, so that nothing moves under the pointer when a drag meets an error.
    Banner status = new Banner(root);
    BodyLayout layout =
        new BodyLayout(
            parameters,
            drawing,
            note,
            () -> status.getVisible() ? status.computeSize(root.getSize().x, SWT.DEFAULT).y : 0);
    layout.suit(session.design());
    body.setLayout(layout);
    across.applyTo(new KeyFigures(root, session, site.getActionBars().getStatusLineManager()));
    session.listen(
        root,
        (source, changes) -> {
          status.show(StatusNotices.inEditor(session, it -> Reveal.problem(page, session, it)));
          if (changes.contains(Change.DESIGN) && layout.suit(session.design())) {
            body.layout();
          }
          if (changes.contains(Change.PROBLEMS)) {
            ProblemsView.countIn(page);
          }
        });

    showFileNotice();
  }

  void focus() {
    if (!parameters.focus()) {
      drawing.setFocus();
    }
  }

  void showFileNotice() {
    fileNotice.show(document.notice(root.getShell()));
  }
}
