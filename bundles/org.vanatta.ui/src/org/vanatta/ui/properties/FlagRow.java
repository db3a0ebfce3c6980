package org.vanatta.ui.properties;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.model.edit.Labels;
import org.vanatta.ui.session.DesignSession;

/** Something that is on or off. */
final class FlagRow extends PropertyRow {
  private final Button box;

  FlagRow(Composite grid, DesignSession session, EObject object, EAttribute attribute) {
    super(session, object, attribute);
    box = new Button(grid, SWT.CHECK);
    box.setText(Labels.of(attribute));
    box.setToolTipText(Labels.description(attribute));
    box.addListener(SWT.Selection, event -> set(box.getSelection()));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
  }

  @Override
  Control control() {
    return box;
  }

  @Override
  void show(String fault) {
    box.setSelection(Boolean.TRUE.equals(object.eGet(attribute)));
  }
}
