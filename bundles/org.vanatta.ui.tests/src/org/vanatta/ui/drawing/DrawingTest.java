package org.vanatta.ui.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Starter;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.model.design.Design;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.ui.harness.Screen;
import org.vanatta.ui.harness.Studio;
import org.vanatta.ui.session.Background;
import org.vanatta.ui.session.DesignSession;

class DrawingTest {
  @RegisterExtension final Studio studio = new Studio();
  private DesignSession session;
  private DrawingCanvas canvas;

  private void open(Design design) {
    session = Studio.open(design);
    canvas = Screen.all(DrawingCanvas.class).getFirst();
  }

  private Vec3 centre(int wire) {
    Background.awaitIdle();
    return session.layout().orElseThrow().elements().get(wire).wire().centre();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDraggedDipoleFollowsThePointerInOneStep(boolean freeList) {
    Starter.Shape shape = freeList ? Starter.Shape.FREE : Starter.Shape.LINEAR;
    Design design = new Starter(shape, Expression.of("3 GHz"), 4, 1, false, false).create();
    design.getArrays().getFirst().setRotationZ(Expression.of(30));
    open(design);
    Screen.key(canvas, '1');
    Vec3 before = centre(3);
    Vec3 neighbour = centre(2);
    double scale = canvas.projection().orElseThrow().scale();

    Screen.drag(canvas, canvas.locate(3).orElseThrow(), 40, 0);
    assertEquals(0, centre(3).minus(before).minus(Vec3.X.times(40 / scale)).norm(), 0.006);
    assertEquals(neighbour, centre(2));
    assertEquals(Set.of(3), session.selectedDipoles());

    session.history().undo();
    assertEquals(Studio.text(design), Studio.text(session.design()));
  }

  @Test
  void theKeyboardSelectsMovesAndRemoves() throws FileException {
    open(Studio.example("four-dipole"));
    Vec3 before = centre(1);
    Screen.key(canvas, SWT.PAGE_DOWN);
    Screen.key(canvas, SWT.PAGE_DOWN);
    Screen.key(canvas, SWT.SHIFT | SWT.ARROW_RIGHT);
    assertEquals(before.x() + 0.01, centre(1).x(), 1e-12);
    Screen.key(canvas, SWT.DEL);
    Background.awaitIdle();
    assertEquals(
        List.of(1, 3, 4),
        session.layout().orElseThrow().elements().stream().map(Element::number).toList());
  }

  @Test
  void turningAndZoomingLeaveTheDesignAlone() throws FileException {
    open(Studio.example("sphere"));
    Point first = canvas.locate(0).orElseThrow();
    Screen.drag(canvas, new Point(5, canvas.getSize().y / 2), 60, 20);
    Screen.key(canvas, '+');
    assertNotEquals(first, canvas.locate(0).orElseThrow());
    assertEquals(0, session.revision());
    Screen.key(canvas, '0');
    assertEquals(first, canvas.locate(0).orElseThrow());
  }

  @Test
  void theMenuJoinsAndFeedsTheSelectedDipoles() throws FileException {
    open(Studio.example("four-dipole"));
    session.selectDipoles(Set.of(0, 2));
    Screen.choose(canvas, "Join with a Line");
    WiredLine line = session.layout().orElseThrow().lines().getLast();
    assertEquals(List.of(0, 2), List.of(line.from().wire(), line.to().wire()));
    session.selectDipoles(Set.of(1));
    Screen.choose(canvas, "Feed It");
    assertEquals("2", session.design().getSources().getFirst().getElement());
    assertTrue(session.isCurrent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-dipole", "ring", "planar-over-ground", "sphere"})
  void wordsCoverNoOtherWordsAndTheAngleAlwaysShows(String example) throws FileException {
    open(Studio.example(example));
    for (Point size : List.of(new Point(570, 245), new Point(310, 430))) {
      canvas.setSize(size);
      for (int theta = -90; theta <= 90; theta += 15) {
        canvas.setWave(Wave.linear(theta, 0, 90));
        Map<Rectangle, String> words = paintedWords();
        String angle = "θ = " + Numbers.significant(theta, 3) + "°";
        assertTrue(
            words.values().containsAll(List.of(angle, "3-D", "Side", "x", "y", "z")),
            size + ": " + words);
        assertTrue(words.values().stream().anyMatch(text -> text.contains(" λ = ")), "the scale");
        words.forEach(
            (box, text) ->
                assertEquals(
                    List.of(box), words.keySet().stream().filter(box::intersects).toList(), text));
      }
    }
  }

  private Map<Rectangle, String> paintedWords() {
    Event paint = new Event();
    paint.gc = new GC(canvas);
    canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    return canvas.words();
  }
}
