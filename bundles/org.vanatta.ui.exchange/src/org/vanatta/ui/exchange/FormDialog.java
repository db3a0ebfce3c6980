package org.vanatta.ui.exchange;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.vanatta.ui.widgets.Look;

/** A dialog around a {@link Form}, which closes it. */
@NonNullByDefault({})
final class FormDialog extends Dialog {

  private final String title;
  private final String introduction;
  private final String verb;
  private Form form;

  private FormDialog(Shell parent, String title, String introduction, String verb) {
    super(parent);
    this.title = title;
    this.introduction = introduction;
    this.verb = verb;
    setBlockOnOpen(false);
  }

  /**
   * Opens one, and returns at once.
   *
   * @param verb the label of the button that accepts
   * @param fill adds the fields and the preview
   */
  static void open(
      Shell parent, String title, String introduction, String verb, Consumer<Form> fill) {
    FormDialog dialog = new FormDialog(parent, title, introduction, verb);
    dialog.create();
    fill.accept(dialog.form);
    dialog.getShell().layout(true, true);
    dialog.initializeBounds();
    dialog.form.fields().setFocus();
    dialog.getShell().addListener(SWT.Dispose, event -> refocusOnce(parent));
    dialog.open();
  }

  /** GTK leaves the window without a focus, and so without keys, if a view opened meanwhile. */
  private static void refocusOnce(Shell window) {
    window.addListener(
        SWT.Activate,
        new Listener() {
          @Override
          public void handleEvent(Event event) {
            window.removeListener(SWT.Activate, this);
            event.display.asyncExec(FormDialog::focusActivePart);
          }
        });
  }

  private static void focusActivePart() {
    if (Display.getCurrent().getFocusControl() == null
        && PlatformUI.getWorkbench().getActiveWorkbenchWindow() instanceof IWorkbenchWindow window
        && window.getActivePage() instanceof IWorkbenchPage page
        && page.getActivePart() instanceof IWorkbenchPart part) {
      part.setFocus();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Label words = new Label(area, SWT.WRAP);
    words.setText(LegacyActionTools.escapeMnemonics(introduction));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Look.characters(area, 84), SWT.DEFAULT)
        .applyTo(words);
    form = new Form(area, enabled -> getButton(IDialogConstants.OK_ID).setEnabled(enabled));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, verb, true).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
  }

  @Override
  protected void okPressed() {
    form.accept();
  }
}
