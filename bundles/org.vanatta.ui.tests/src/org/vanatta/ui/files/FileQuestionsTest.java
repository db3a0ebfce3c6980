package org.vanatta.ui.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;

@ExtendWith(Studio.class)
class FileQuestionsTest {
  private final List<String> told = new ArrayList<>();

  private void readAndCloseMessages() {
    for (Shell shell : Studio.shell().getShells()) {
      if (shell.getData() instanceof MessageDialog dialog) {
        Screen.within(shell)
            .filter(Label.class::isInstance)
            .map(label -> ((Label) label).getText())
            .filter(text -> !text.isEmpty())
            .forEach(told::add);
        dialog.close();
      }
    }
  }

  @Test
  void aFolderAndANameMakeOneFile() {
    assertEquals(
        Optional.of(Path.of("/Entwürfe/λ.vanatta")),
        FileQuestions.toOpen(Studio.shell(), "/Entwürfe", "λ.vanatta"));
  }

  @Test
  void aNameThatJavaCannotEncodeGetsOneMessage() {
    // Half a surrogate pair has no encoding under any locale.
    String name = "tag" + Character.MIN_HIGH_SURROGATE + ".vanatta";
    Studio.shell().getDisplay().asyncExec(this::readAndCloseMessages);
    assertEquals(Optional.empty(), FileQuestions.toOpen(Studio.shell(), "/designs", name));
    assertEquals(1, told.size());
    assertTrue(
        told.getFirst().startsWith("/designs/" + name + " cannot be opened"), told.getFirst());
  }
}
