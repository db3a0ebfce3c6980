package org.vanatta.ui.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vanatta.ui.harness.Clipping;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.widgets.Banner;
import org.vanatta.ui.widgets.Notice;

/** Works the dialog that is open, as a user does. Each step waits for what follows. */
final class OpenDialog {

  private OpenDialog() {}

  static List<Shell> shells() {
    return Stream.of(Studio.shell().getShells())
        .filter(shell -> shell.getData() instanceof FormDialog)
        .toList();
  }

  static <T> List<T> all(Class<T> type) {
    Background.awaitIdle();
    return Screen.within(shells().getFirst()).filter(type::isInstance).map(type::cast).toList();
  }

  private static <T> T after(String label, Class<T> type) {
    return all(Control.class).stream()
        .dropWhile(
            each ->
                !(each instanceof Label words && words.getText().replace("&", "").equals(label)))
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  static void type(String label, String text) {
    after(label, Text.class).setText(text);
  }

  static void choose(String label, String option) {
    Combo combo = after(label, Combo.class);
    assertTrue(combo.indexOf(option) >= 0, option);
    combo.select(combo.indexOf(option));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  static void tick(String text) {
    Button box =
        all(Button.class).stream()
            .filter(each -> each.getText().equals(text))
            .findFirst()
            .orElseThrow();
    box.setSelection(true);
    box.notifyListeners(SWT.Selection, new Event());
  }

  static String notice() {
    return all(Banner.class).getFirst().notice().map(Notice::text).orElse("");
  }

  static boolean canAccept() {
    Background.awaitIdle();
    return shells().getFirst().getDefaultButton().getEnabled();
  }

  static void accept() {
    assertTrue(canAccept(), notice());
    assertEquals(List.of(), Clipping.within(shells().getFirst()), "words that are cut off");
    shells().getFirst().getDefaultButton().notifyListeners(SWT.Selection, new Event());
    Background.awaitIdle();
  }
}
