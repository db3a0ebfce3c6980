package org.vanatta.ui.preferences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.model.expression.Expression;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;

class PreferencePageTest {
  @RegisterExtension final Studio studio = new Studio();

  @Test
  void theFrequencyOfNewDesignsIsCheckedAndKept(@TempDir Path folder) {
    String formerFolder = Preferences.designsFolder().toString();
    Preferences.put(Preferences.FOLDER, folder.toString());
    String before = Preferences.newFrequency().text();
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            Studio.shell(), "org.vanatta.ui.preferences", null, null);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      StudioPreferencePage page = (StudioPreferencePage) dialog.getSelectedPage();
      Text field =
          (Text)
              Screen.within(page.getControl())
                  .filter(each -> each instanceof Text text && text.getText().equals(before))
                  .findFirst()
                  .orElseThrow();
      assertTrue(page.isValid(), page.getErrorMessage());
      type(field, "24 cm");
      assertFalse(page.isValid());
      type(field, "5,8 GHz");
      assertTrue(page.isValid());
      page.performOk();
      assertEquals(Expression.of("5.8 GHz"), Preferences.newFrequency());
    } finally {
      dialog.close();
      Preferences.put(Preferences.FOLDER, formerFolder);
      Preferences.put(Preferences.FREQUENCY, before);
    }
  }

  private static void type(Text field, String text) {
    field.setText(text);
    Screen.key(field, SWT.END);
  }
}
