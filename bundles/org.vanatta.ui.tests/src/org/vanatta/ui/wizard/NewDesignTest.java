package org.vanatta.ui.wizard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.ui.harness.Clipping;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;

class NewDesignTest {
  @RegisterExtension final Studio studio = new Studio();

  @Test
  void theWizardRefusesALengthAsFrequencyAndMakesWhatItShows() {
    NewDesignWizard wizard = new NewDesignWizard(Studio.page());
    WizardDialog dialog = new WizardDialog(Studio.shell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      List<Control> controls = Screen.within(wizard.getStartingPage().getControl()).toList();
      for (String frequency : List.of("24 cm", "24 GHz")) {
        for (Control control : controls) {
          switch (control) {
            case Text field -> field.setText(frequency);
            case Spinner count -> count.setSelection(8);
            default -> {}
          }
        }
        Background.awaitIdle();
        assertEquals(frequency.endsWith("GHz"), wizard.canFinish());
      }
      assertEquals(List.of(), Clipping.within(dialog.getShell()));
      assertTrue(wizard.performFinish());
    } finally {
      dialog.close();
    }
    Background.awaitIdle();
    Assembly made = Studio.editor().session().solved().orElseThrow().result().assembly();
    assertEquals(64, made.elements().size());
    assertEquals(24e9, made.frequencyHz());
    assertTrue(Studio.editor().isDirty());
  }
}
