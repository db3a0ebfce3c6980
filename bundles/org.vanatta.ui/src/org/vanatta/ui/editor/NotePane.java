package org.vanatta.ui.editor;

import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vanatta.model.design.Design;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.evaluation.Places;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Icons;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.TextField;

/**
 * The design's note, beside the drawing. It is on show from the start if there is one, and room for
 * it.
 */
final class NotePane {
  private final Composite pane;
  private final Action toggle;
  private boolean wanted;
  private boolean asked;

  NotePane(Composite body, DesignSession session) {
    Design design = session.design();
    pane = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(4, 2, 4, 2).spacing(0, 2).applyTo(pane);
    Label title = new Label(pane, SWT.WRAP);
    title.setFont(Look.font(title, 1, SWT.BOLD));
    GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).applyTo(title);
    TextField note =
        new TextField(
            pane,
            SWT.MULTI | SWT.WRAP | SWT.V_SCROLL,
            text -> session.edit("Edit Note", () -> design.setNotes(text.isBlank() ? null : text)));
    note.partOf(session);
    note.explain("Note", "");
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(note.control());
    Runnable update =
        () -> {
          note.setText(Objects.toString(design.getNotes(), ""));
          String name = Places.nameOf(design).isEmpty() ? "Note" : Labels.title(design);
          if (!title.getText().equals(LegacyActionTools.escapeMnemonics(name))) {
            title.setText(LegacyActionTools.escapeMnemonics(name));
            pane.layout();
          }
        };
    session.listen(
        pane,
        (source, changes) -> {
          if (changes.contains(Change.DESIGN)) {
            update.run();
          }
        });
    update.run();

    toggle = Actions.of("Show the design's note", Icons.named("note"), this::toggled);
    wanted = design.getNotes() != null;
    setShown(wanted);
  }

  Control control() {
    return pane;
  }

  IAction toggle() {
    return toggle;
  }

  boolean isWanted() {
    return wanted;
  }

  /** Whether the user has asked for it, so that other things must make room. */
  boolean isAskedFor() {
    return asked;
  }

  /** The button tells what is on show, so that pressing it always has an effect. */
  void setShown(boolean shown) {
    pane.setVisible(shown);
    toggle.setChecked(shown);
  }

  private void toggled() {
    wanted = toggle.isChecked();
    asked = wanted;
    pane.getParent().layout();
  }
}
