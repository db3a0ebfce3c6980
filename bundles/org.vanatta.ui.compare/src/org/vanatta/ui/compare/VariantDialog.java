package org.vanatta.ui.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.vanatta.charts.Ink;
import org.vanatta.ui.compare.lineup.Source;
import org.vanatta.ui.files.DesignEntry;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Notice;

/** Asks for the name and the note of a variant, and saves it. Enter is enough. */
final class VariantDialog extends Dialog {
  private static final int COMPARE = IDialogConstants.CLIENT_ID;

  private final IWorkbenchPage page;
  private final DesignSession session;
  private final VariantDraft draft;
  private @Nullable Fields fields;

  private record Fields(Text name, Text note, Label place) {}

  VariantDialog(IWorkbenchPage page, DesignSession session) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.session = session;
    draft = new VariantDraft(session);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Save as Variant");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    int width = convertWidthInCharsToPixels(60);
    Label intro = new Label(area, SWT.WRAP);
    intro.setText("Keeps a copy of the design as it stands. You go on editing this one.");
    GridDataFactory.fillDefaults().span(2, 1).hint(width, SWT.DEFAULT).applyTo(intro);
    new Label(area, SWT.NONE).setText("&Name");
    Text name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    name.setText(draft.proposedName());
    name.selectAll();
    name.addListener(SWT.Modify, event -> check());
    topLabel(area, "N&ote");
    Text note = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(width, convertHeightInCharsToPixels(4))
        .applyTo(note);
    note.setText(draft.proposedNote());
    note.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    topLabel(area, "File");
    Label place = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(width, convertHeightInCharsToPixels(2)).applyTo(place);
    fields = new Fields(name, note, place);
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, COMPARE, "Save and &Compare", false);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, OK, "Save", true);
    check();
  }

  private static void topLabel(Composite area, String text) {
    Label label = new Label(area, SWT.NONE);
    label.setText(text);
    GridDataFactory.fillDefaults().applyTo(label);
  }

  private boolean check() {
    String name = Objects.requireNonNull(fields).name.getText();
    Optional<String> objection = draft.objection(name);
    say(objection.orElseGet(() -> draft.file(name).toString()), objection.isPresent());
    getButton(OK).setEnabled(objection.isEmpty());
    getButton(COMPARE).setEnabled(objection.isEmpty());
    return objection.isEmpty();
  }

  private void say(String words, boolean fault) {
    Label place = Objects.requireNonNull(fields).place;
    Look.exempt(place);
    place.setForeground(Look.of(place.getParent()).ink(fault ? Ink.RED : Ink.MUTED));
    place.setText(LegacyActionTools.escapeMnemonics(words));
    place.setToolTipText(place.getText());
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == CANCEL) {
      cancelPressed();
    } else if (check()) {
      Fields given = Objects.requireNonNull(fields);
      try {
        Path file = draft.save(given.name.getText(), given.note.getText());
        okPressed();
        session.tell(Notice.info("Saved the variant as " + file));
        if (id == COMPARE) {
          Source original = Candidates.likeliest(page).getFirst();
          ComparisonEditor.open(page, List.of(original, Source.of(new DesignEntry.OnDisk(file))));
        }
      } catch (IOException e) {
        say("Not saved. " + e.getMessage(), true);
      }
    }
  }
}
