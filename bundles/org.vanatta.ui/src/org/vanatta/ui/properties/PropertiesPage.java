package org.vanatta.ui.properties;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.edit.Labels;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.DipoleEdits;
import org.vanatta.ui.session.UndoRedo;
import org.vanatta.ui.widgets.Actions;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Icons;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Notice;

/** The Properties of the session's selected object, with an explanation of the focused one. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private final DesignSession session;
  private final DipoleEdits dipoles;
  private final Action extract =
      Actions.of("Make a &Parameter of This Value", Icons.named("addParameter"), this::extract);
  private @Nullable Parts parts;
  private Optional<PropertyRow> current = Optional.empty();

  private record Parts(Composite root, CLabel title, Banner single, PropertyForm form, Link help) {}

  /** Makes the page of a session. */
  public PropertiesPage(DesignSession session) {
    this.session = session;
    dipoles = new DipoleEdits(session);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    CLabel title = new CLabel(root, SWT.NONE);
    title.setFont(Look.font(title, 1, SWT.BOLD));
    title.setMargins(6, 3, 3, 3);
    GridDataFactory.fillDefaults().hint(0, SWT.DEFAULT).applyTo(title);
    Banner single = new Banner(root);
    PropertyForm form = new PropertyForm(root, session, this::explain);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(form.control());
    Link help = new Link(root, SWT.WRAP);
    help.setFont(Look.font(help, 0.85, SWT.NORMAL));
    help.addListener(SWT.Selection, event -> extract());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 3)
        .hint(40, SWT.DEFAULT)
        .applyTo(help);
    parts = new Parts(root, title, single, form, help);

    IActionBars bars = getSite().getActionBars();
    bars.getMenuManager().add(extract);
    UndoRedo undoRedo = new UndoRedo(() -> Optional.of(session));
    undoRedo.serve(bars);
    ResourceManager images = JFaceResources.managerFor(root);
    session.listen(
        root,
        (source, changes) -> {
          if (changes.contains(Change.FILE)) {
            undoRedo.update();
          }
          if (changes.contains(Change.SELECTION)) {
            form.commit();
            select(images);
          } else if (changes.contains(Change.DESIGN) || changes.contains(Change.PROBLEMS)) {
            update();
          }
        });
    select(images);
  }

  @Override
  public @Nullable Control getControl() {
    return parts instanceof Parts made ? made.root() : null;
  }

  @Override
  public void setFocus() {
    PropertyForm form = parts().form();
    form.row(session.selection().feature())
        .map(PropertyRow::control)
        .orElse(form.control())
        .setFocus();
  }

  /** The session's selection counts, whichever part is active. */
  @Override
  public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {}

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  private void select(ResourceManager images) {
    current = Optional.empty();
    parts().title().setImage(images.get(Icons.of(session.selection().object().eClass())));
    update();
    parts().form().row(session.selection().feature()).ifPresent(this::explain);
    parts().root().layout();
  }

  private void update() {
    EObject object = session.selection().object();
    String title = object instanceof Design ? "Design" : Labels.title(object);
    parts().title().setText(LegacyActionTools.escapeMnemonics(title));
    parts()
        .single()
        .show(dipoles.single().filter(element -> object instanceof DipoleArray).map(this::offer));
    parts().form().show(object);
    showHelp();
  }

  private Notice offer(Element element) {
    return Notice.info("No. " + element.number() + " is like the others.")
        .with("Edit it", dipoles::ownValues);
  }

  private void explain(PropertyRow row) {
    current = Optional.of(row);
    showHelp();
  }

  private void showHelp() {
    extract.setEnabled(extractable().isPresent());
    String words =
        current
            .map(row -> (Labels.description(row.attribute) + "\n" + row.remark()).strip())
            .orElse(Labels.description(session.selection().object().eClass()));
    String text =
        LegacyActionTools.escapeMnemonics(words).replace('<', '‹')
            + (extract.isEnabled() ? "  <a>Make a parameter</a>" : "");
    Link help = parts().help();
    if (!help.getText().equals(text)) {
      help.setText(text);
      parts().root().layout(new Control[] {help});
      current
          .map(PropertyRow::control)
          .filter(Control::isFocusControl)
          .ifPresent(parts().form()::reveal);
    }
  }

  private Optional<PropertyRow> extractable() {
    return current.filter(row -> row instanceof QuantityRow number && number.canBecomeParameter());
  }

  private void extract() {
    parts().form().commit();
    extractable()
        .ifPresent(
            row ->
                ParameterDialog.extract(getSite().getShell(), session, row.object, row.attribute));
  }
}
