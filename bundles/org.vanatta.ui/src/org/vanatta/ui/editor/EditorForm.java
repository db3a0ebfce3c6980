package org.vanatta.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.ui.drawing.DrawingCanvas;
import org.vanatta.ui.drawing.DrawingInput;
import org.vanatta.ui.files.Document;
import org.vanatta.ui.files.Recovery;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Reveal;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.session.StatusNotices;
import org.vanatta.ui.widgets.Banner;

/** Lays out the editor: notices, settings, parameters, the drawing with the note, key figures. */
final class EditorForm {
  /** The most of the editor's height that the parameters take before they scroll. */
  private static final double PARAMETER_SHARE = 0.42;

  private final Document document;
  private final IWorkbenchPage page;
  private final Composite root;
  private final Banner offer;
  private final Banner fileNotice;
  private final ParameterPanel parameters;
  private final DrawingCanvas drawing;

  EditorForm(Composite parent, Document document, IEditorSite site) {
    this.document = document;
    page = site.getPage();
    DesignSession session = document.session();
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    offer = new Banner(root);
    fileNotice = new Banner(root);
    SettingsBar settings = new SettingsBar(root, session, site);
    GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT);
    across.applyTo(settings.control());
    parameters = new ParameterPanel(root, session, page, this::fitParameters);
    across.applyTo(parameters.control());

    SashForm middle = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(middle);
    drawing = new DrawingCanvas(middle);
    new DrawingInput(drawing, session, page);
    settings.add(new NotePane(middle, drawing, session).toggle());

    // Below the drawing, so that nothing moves under the pointer when a drag meets an error.
    Banner status = new Banner(root);
    across.applyTo(new KeyFigures(root, session, site.getActionBars().getStatusLineManager()));
    session.listen(
        root,
        (source, changes) ->
            status.show(StatusNotices.inEditor(session, it -> Reveal.problem(page, session, it))));
    root.addListener(SWT.Resize, event -> fitParameters());
    Sessions.watch(root, this::withdrawOffer);
    showFileNotice();
    showOffer();
  }

  void focus() {
    if (!parameters.focus()) {
      drawing.setFocus();
    }
  }

  void showFileNotice() {
    fileNotice.show(document.notice(root.getShell()));
  }

  private void showOffer() {
    if (!root.isDisposed()) {
      offer.show(Recovery.offer(page, this::showOffer));
    }
  }

  /** The offer may have been taken in another editor. */
  private void withdrawOffer() {
    if (offer.notice().isPresent()) {
      showOffer();
    }
  }

  private void fitParameters() {
    GridData data = (GridData) parameters.control().getLayoutData();
    int height = Math.min(parameters.height(), (int) (PARAMETER_SHARE * root.getSize().y));
    if (data.heightHint != height) {
      data.heightHint = height;
      root.layout(new Control[] {parameters.control()});
    }
  }
}
