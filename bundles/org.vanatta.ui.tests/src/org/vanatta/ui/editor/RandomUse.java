package org.vanatta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.vanatta.model.design.ModelKind;
import org.vanatta.ui.drawing.DrawingCanvas;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Sessions;
import org.vanatta.ui.widgets.TextField;

/** A user who does one thing at a time, at random, through the controls of the window. */
record RandomUse(Random random, DesignSession session, List<String> views) {
  private static final List<String> VALUES =
      List.of(
          "0.3",
          "0,55",
          "1",
          "2",
          "3",
          "0.02",
          "8 cm",
          "line + 0.1",
          "",
          "0",
          "-1",
          "1/0",
          "5ohm",
          "<&\"é");
  private static final List<Integer> KEYS =
      List.of(
          SWT.PAGE_DOWN,
          SWT.PAGE_UP,
          SWT.ARROW_LEFT,
          SWT.SHIFT | SWT.ARROW_UP,
          (int) '+',
          (int) '0',
          (int) '2',
          (int) SWT.ESC);

  void step() throws PartInitException {
    Studio.page().bringToTop(Sessions.editorOf(session).orElseThrow());
    switch (random.nextInt(16)) {
      case 0, 1, 2 -> any(Screen.all(ValueSlider.class)).ifPresent(this::drag);
      case 3 -> any(fields()).ifPresent(field -> Screen.enter(field, any(VALUES).orElseThrow()));
      case 4, 5 -> session.history().undo();
      case 6 -> session.history().redo();
      case 7, 8 ->
          Studio.page().showView(any(views).orElseThrow(), null, IWorkbenchPage.VIEW_VISIBLE);
      case 9 -> session.select(any(objects()).orElseThrow(), null);
      case 10 -> useMenu(Screen.outline());
      case 11 -> useDrawing(Screen.all(DrawingCanvas.class).getFirst());
      case 12 -> session.setIncidence(random.nextInt(-90, 91));
      case 13 -> session.setOverlays(random.nextBoolean() ? Set.of() : Set.of(ModelKind.PATENT));
      case 14 ->
          session.setBaseline(
              session
                  .solved()
                  .filter(it -> random.nextBoolean())
                  .map(it -> new Baseline("baseline", it)));
      default -> closeAView();
    }
  }

  private <T> Optional<T> any(List<T> choices) {
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(choices.get(random.nextInt(choices.size())));
  }

  /** The fields that edit the design. */
  private List<Text> fields() {
    return Screen.all(Text.class).stream()
        .filter(
            text ->
                text.getData(TextField.class.getName()) instanceof TextField field
                    && field.belongsTo(session))
        .toList();
  }

  private List<EObject> objects() {
    List<EObject> objects = new ArrayList<>(List.of(session.design()));
    session.design().eAllContents().forEachRemaining(objects::add);
    return objects;
  }

  private void drag(Control control) {
    Point size = control.getSize();
    Point from = new Point(random.nextInt(size.x + 1), random.nextInt(size.y + 1));
    Screen.drag(control, from, random.nextInt(-40, 40), random.nextInt(-10, 10));
  }

  private void useDrawing(DrawingCanvas canvas) {
    switch (random.nextInt(4)) {
      case 0 -> drag(canvas);
      case 1 -> canvas.locate(0).ifPresent(at -> Screen.drag(canvas, at, -15, 0));
      case 2 -> Screen.key(canvas, any(KEYS).orElseThrow());
      default -> useMenu(canvas);
    }
  }

  /** Items that end in an ellipsis open a dialog, which nobody would answer. */
  private void useMenu(Control control) {
    any(Screen.items(control.getMenu()).stream().filter(it -> !it.getText().contains("…")).toList())
        .ifPresent(item -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** The view comes back when it is next chosen. */
  private void closeAView() {
    if (random.nextInt(4) == 0) {
      any(views).map(Studio.page()::findViewReference).ifPresent(Studio.page()::hideView);
    }
  }
}
