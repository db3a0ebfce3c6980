package org.vanatta.ui.properties;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vanatta.model.edit.Labels;
import org.vanatta.model.evaluation.Slot;
import org.vanatta.ui.session.DesignSession;

/** The control for one attribute of whichever object of a class is selected. */
abstract sealed class PropertyRow permits QuantityRow, TextRow, ChoiceRow, FlagRow {
  final DesignSession session;
  final EAttribute attribute;
  EObject object;

  PropertyRow(DesignSession session, EObject object, EAttribute attribute) {
    this.session = session;
    this.object = object;
    this.attribute = attribute;
  }

  /** Adds a label and the control that suits an attribute to a grid of two columns. */
  static PropertyRow create(
      Composite grid, DesignSession session, EObject object, EAttribute attribute) {
    if (attribute.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return new FlagRow(grid, session, object, attribute);
    }
    Label label = new Label(grid, SWT.NONE);
    String unit = Slot.is(attribute) ? Slot.of(attribute).kind().bareUnit() : "";
    label.setText(
        Labels.of(attribute)
            + (List.of("λ", "Ω", "°", "dB", "dBm").contains(unit) ? " (" + unit + ")" : ""));
    label.setToolTipText(Labels.description(attribute));
    PropertyRow row =
        Slot.is(attribute)
            ? new QuantityRow(grid, session, object, attribute)
            : ChoiceRow.suits(attribute)
                ? new ChoiceRow(grid, session, object, attribute)
                : new TextRow(grid, session, object, attribute);
    GridDataFactory.fillDefaults().grab(true, false).hint(30, SWT.DEFAULT).applyTo(row.control());
    return row;
  }

  abstract Control control();

  /** Shows the object's value, and why that is wrong if it is. */
  abstract void show(String fault);

  /** What to say of the value while the row has the focus. */
  String remark() {
    return "";
  }

  /** Enters what is still being typed. */
  void commit() {}

  final void set(@Nullable Object value) {
    EObject target = object;
    if (!Objects.equals(target.eGet(attribute), value)) {
      session.edit("Set " + Labels.of(attribute), () -> target.eSet(attribute, value));
    }
  }
}
