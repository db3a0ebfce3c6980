package org.vanatta.ui.preferences;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;

/** The page of settings. */
public final class StudioPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {

  /** Makes the page. */
  public StudioPreferencePage() {
    super(GRID);
    setPreferenceStore(Preferences.store());
    setDescription("The key figures are chosen from their context menu in the editor.");
  }

  @Override
  public void init(@Nullable IWorkbench workbench) {}

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    addField(new DirectoryFieldEditor(Preferences.FOLDER, "My &folder of designs:", parent));
    addField(
        new StringFieldEditor(Preferences.FREQUENCY, "F&requency of a new design:", parent) {
          @Override
          protected boolean doCheckState() {
            setErrorMessage("Give a frequency with its unit, such as 24 GHz.");
            Design trial = DesignFactory.eINSTANCE.createDesign();
            trial.setFrequency(Expression.typed(getStringValue()));
            try {
              return new Scope(trial).frequency() > 0;
            } catch (InvalidDesignException e) {
              return false;
            }
          }
        });
    addField(
        new BooleanFieldEditor(Preferences.NUMBERS, "&Number the dipoles in the drawing", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.FULL_WAVE, "&Overlay the full-wave model when a design opens", parent));
  }
}
