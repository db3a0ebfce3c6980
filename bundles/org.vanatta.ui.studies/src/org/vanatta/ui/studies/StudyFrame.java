package org.vanatta.ui.studies;

import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Look;

/**
 * The widgets of a study's view: a bar of choices above, what varies on the left, and the findings
 * beside it.
 */
final class StudyFrame {
  private final Composite root;
  private final Composite bar;
  private final Button run;
  private final Composite form;
  private final Composite findings;
  private final Banner banner;
  private int formWidth;

  /** The menu is that of the button More. */
  StudyFrame(Composite parent, IMenuListener menu) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite top = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(3, 2).spacing(3, 0).applyTo(top);
    bar = new Composite(top, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(bar);
    addMenuButton(top, menu);
    run = new Button(top, SWT.PUSH);
    run.setText("Run");
    GridDataFactory.swtDefaults().hint(Look.characters(run, 8), SWT.DEFAULT).applyTo(run);

    SashForm sash = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    form = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(form);
    Composite right = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
    findings = new Composite(right, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(findings);
    findings.setLayout(new FillLayout());
    banner = new Banner(right);
    Controls.keepNarrow(sash, () -> Math.max(formWidth, Look.characters(sash, 28)), 0.42);
  }

  private static void addMenuButton(Composite top, IMenuListener fill) {
    Button options = new Button(top, SWT.PUSH);
    options.setText("More ▾");
    Menu menu = Actions.contextMenu(fill, options).getMenu();
    options.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(options.toDisplay(0, options.getSize().y));
          menu.setVisible(true);
        });
  }

  Composite root() {
    return root;
  }

  /** The parent of the drop-down lists. */
  Composite bar() {
    return bar;
  }

  Button run() {
    return run;
  }

  Composite form() {
    return form;
  }

  Composite findings() {
    return findings;
  }

  Banner banner() {
    return banner;
  }

  /** Adds the table of what varies, for which the form widens. */
  VariationTable variations(String rangeTitle, String help, Consumer<VariationTable.Row> changed) {
    return new VariationTable(
        form,
        rangeTitle,
        help,
        changed,
        width -> {
          formWidth = width;
          form.getParent().notifyListeners(SWT.Resize, null);
        });
  }
}
