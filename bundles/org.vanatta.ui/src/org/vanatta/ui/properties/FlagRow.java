package org.vanatta.ui.properties;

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
