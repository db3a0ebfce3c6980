package org.vanatta.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.model.io.FileException;
import org.vanatta.ui.drawing.DrawingCanvas;
import org.vanatta.ui.files.Examples;
import org.vanatta.ui.harness.Clipping;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;

/** No words are cut off, in the window of a 1366 × 768 screen and in a larger one. */
class LayoutTest {
  @RegisterExtension final Studio studio = new Studio();
  private final Point former = Studio.shell().getSize();

  @AfterEach
  void restoreTheWindow() {
    Studio.resize(former);
    Studio.page().resetPerspective();
  }

  @ParameterizedTest
  @CsvSource({"1366, 728", "1600, 980"})
  void theEditorOfEveryExampleFits(int width, int height) throws FileException {
    Studio.resize(new Point(width, height));
    Set<String> cut = new TreeSet<>();
    for (String example : Examples.names()) {
      Studio.open(Studio.example(example));
      Clipping.within(Studio.shell()).forEach(words -> cut.add(example + ": " + words));
      Point drawing = Screen.all(DrawingCanvas.class).getFirst().getSize();
      assertTrue(drawing.x >= 240 && drawing.y >= 150, example + " is drawn in " + drawing);
      Studio.closeAll();
    }
    assertEquals(Set.of(), cut);
  }

  @ParameterizedTest
  @CsvSource({"1366, 728", "1600, 980"})
  void everyViewAndEveryKindOfPropertiesFits(int width, int height)
      throws FileException, PartInitException {
    Studio.resize(new Point(width, height));
    Set<String> cut = new TreeSet<>();
    DesignSession session = Studio.open(Studio.example("amplified"));
    for (IViewDescriptor view : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
      if (view.getId().startsWith("org.vanatta.ui.")) {
        Studio.page().showView(view.getId());
        Background.awaitIdle();
        Clipping.within(Studio.shell()).forEach(words -> cut.add(view.getLabel() + ": " + words));
      }
    }
    session
        .design()
        .eAllContents()
        .forEachRemaining(
            object -> {
              session.select(object, null);
              Background.awaitIdle();
              Clipping.within(Studio.shell())
                  .forEach(words -> cut.add(object.eClass().getName() + ": " + words));
            });
    assertEquals(Set.of(), cut);
  }

  @Test
  void aNoteThatHasNoRoomComesWhenItIsAskedFor() throws FileException {
    Studio.resize(new Point(1366, 700));
    Studio.open(Studio.example("amplified"));
    assertEquals(List.of(), notes());
    ToolItem button =
        Screen.all(ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> "Show the design's note".equals(item.getToolTipText()))
            .findFirst()
            .orElseThrow();
    assertNotEquals(0, button.getStyle() & SWT.CHECK);
    assertFalse(button.getSelection());

    button.setSelection(true);
    Event click = new Event();
    click.widget = button;
    button.notifyListeners(SWT.Selection, click);
    assertTrue(notes().getFirst().getSize().y >= 2 * notes().getFirst().getLineHeight());
  }

  private static List<Text> notes() {
    return Screen.all(Text.class).stream()
        .filter(text -> text.getText().startsWith("A two-way amplifier"))
        .toList();
  }

  @Test
  void aLabelThatIsCutOffIsFound() throws FileException {
    Studio.open(Studio.example("four-dipole"));
    Screen.all(Label.class).stream()
        .filter(label -> label.getText().equals("reactance"))
        .forEach(label -> label.setSize(20, label.getSize().y));
    assertTrue(Clipping.within(Studio.shell()).contains("reactance"));
  }
}
