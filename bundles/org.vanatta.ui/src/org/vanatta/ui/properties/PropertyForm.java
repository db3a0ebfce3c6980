package org.vanatta.ui.properties;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__FORMAT_VERSION;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__NOTES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.ui.session.DesignSession;

/** The rows of the selected object. They are made anew only when its class is another. */
final class PropertyForm {
  /** What defines an object comes before what it inherits from its base classes. */
  private static final List<String> LEADING =
      List.of(
          "name element from to count countX countY rows spacing spacingX spacingY rowSpacing x y z x1 y1 z1 x2 y2 z2 dx dy dz length radius"
              .split(" "));

  /** The format is the file's business, and the design's note has its place in the editor. */
  private static final List<EAttribute> HIDDEN = List.of(DESIGN__FORMAT_VERSION, DESIGN__NOTES);

  private final DesignSession session;
  private final Consumer<PropertyRow> entered;
  private final ScrolledComposite scroller;
  private final List<PropertyRow> rows = new ArrayList<>();
  private @Nullable EObject object;

  /** Calls back when a row gains the focus or takes a value. */
  PropertyForm(Composite parent, DesignSession session, Consumer<PropertyRow> entered) {
    this.session = session;
    this.entered = entered;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  Control control() {
    return scroller;
  }

  void reveal(Control row) {
    scroller.showControl(row);
  }

  Optional<PropertyRow> row(@Nullable EStructuralFeature feature) {
    return rows.stream().filter(row -> row.attribute == feature).findFirst();
  }

  /** Enters what is still being typed, which belongs to the object that it was typed for. */
  void commit() {
    List.copyOf(rows).forEach(PropertyRow::commit);
  }

  void show(EObject next) {
    if (!(object instanceof EObject shown) || shown.eClass() != next.eClass()) {
      build(next);
    }
    object = next;
    String path = Problem.pathOf(next);
    List<Problem> errors =
        session.problems().stream()
            .filter(each -> each.isError() && each.path().equals(path))
            .toList();
    for (PropertyRow row : rows) {
      row.object = next;
      row.show(
          errors.stream()
              .filter(each -> each.feature() == row.attribute)
              .map(Problem::cause)
              .findFirst()
              .orElse(""));
    }
  }

  private void build(EObject first) {
    boolean focused = rows.stream().anyMatch(row -> row.control().isFocusControl());
    rows.clear();
    if (scroller.getContent() != null) {
      scroller.getContent().dispose();
    }
    Composite grid = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(6, 8, 2, 2)
        .spacing(6, 1)
        .applyTo(grid);
    first.eClass().getEAllAttributes().stream()
        .filter(attribute -> !HIDDEN.contains(attribute))
        .sorted(
            Comparator.comparingInt(
                attribute -> Math.floorMod(LEADING.indexOf(attribute.getName()), 100)))
        .forEach(attribute -> rows.add(PropertyRow.create(grid, session, first, attribute)));
    for (PropertyRow row : rows) {
      row.control().addListener(SWT.FocusIn, event -> enter(row));
      row.control().addListener(SWT.DefaultSelection, event -> enter(row));
    }
    scroller.setContent(grid);
    scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    if (focused) {
      grid.setFocus();
    }
  }

  /** The focus passes through rows that are being disposed. */
  private void enter(PropertyRow row) {
    if (rows.contains(row)) {
      entered.accept(row);
    }
  }
}
