package org.vanatta.charts.swt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Pick;
import org.vanatta.charts.SurfaceChart;
import org.vanatta.charts.scene.Notices;
import org.vanatta.charts.scene.Page;
import org.vanatta.charts.scene.Readout;
import org.vanatta.charts.scene.Scene;
import org.vanatta.charts.scene.Spot;

/** What the pointer and the keys do to a chart. */
final class Gestures {
  private enum Drag {
    NONE,
    PRESSED,
    CURSOR,
    PAN,
    TURN
  }

  private static final double CLICK_SLACK = 3;
  private static final double DEGREES_PER_POINT = 0.5;
  private static final int KEY_POINTS = 20;

  private final ChartViewer viewer;
  private final Control canvas;
  private final List<Consumer<Pick>> pickListeners = new ArrayList<>();
  private final List<Consumer<Pick>> cursorListeners = new ArrayList<>();

  private Drag drag = Drag.NONE;
  private Spot last = new Spot(0, 0);
  private @Nullable Spot pointer;
  private @Nullable Pick keyed;
  private boolean clicked;
  private boolean asked;

  Gestures(ChartViewer viewer, Control canvas) {
    this.viewer = viewer;
    this.canvas = canvas;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseEnter, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseExit, event -> point(null));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(
        SWT.FocusOut,
        event -> {
          clicked = false;
          point(null);
        });
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                (event.detail
                        & (SWT.TRAVERSE_ARROW_NEXT
                            | SWT.TRAVERSE_ARROW_PREVIOUS
                            | SWT.TRAVERSE_RETURN))
                    == 0);
  }

  void onPick(Consumer<Pick> listener) {
    pickListeners.add(listener);
  }

  void onCursor(Consumer<Pick> listener) {
    cursorListeners.add(listener);
  }

  boolean asksForExplanation(Page page) {
    Spot spot = pointer;
    return asked || spot != null && Notices.infoSign(page).contains(spot.x(), spot.y());
  }

  boolean showsFocus() {
    return !clicked && canvas.isFocusControl();
  }

  /** What is under the pointer, or at the point that the keys have reached. */
  Optional<Readout> readout() {
    Spot spot = pointer;
    if (keyed != null) {
      return viewer.scene().flatMap(scene -> scene.step(keyed, 0, 0));
    }
    return spot == null ? Optional.empty() : viewer.scene().flatMap(scene -> scene.read(spot));
  }

  private void point(@Nullable Spot spot) {
    pointer = spot;
    keyed = null;
    asked = false;
    canvas.redraw();
  }

  private void press(Event event) {
    clicked = true;
    canvas.forceFocus();
    last = new Spot(event.x, event.y);
    boolean onPlot = viewer.scene().filter(scene -> scene.covers(last)).isPresent();
    if (event.button == 2 || event.button == 1 && (event.stateMask & SWT.SHIFT) != 0) {
      drag = Drag.PAN;
    } else if (event.button == 1 && onPlot && cursor().isPresent()) {
      drag = Drag.CURSOR;
      move(event);
    } else if (event.button == 1) {
      drag = Drag.PRESSED;
    }
  }

  private void move(Event event) {
    Spot spot = new Spot(event.x, event.y);
    double right = spot.x() - last.x();
    double down = spot.y() - last.y();
    if (drag == Drag.PRESSED && Math.hypot(right, down) > CLICK_SLACK) {
      drag = solid() ? Drag.TURN : Drag.PAN;
    }
    switch (drag) {
      case CURSOR ->
          viewer.scene().ifPresent(scene -> tell(cursorListeners, scene.coordinates(spot)));
      case PAN -> viewer.pan(right, down);
      case TURN -> turn(right, down);
      case NONE, PRESSED -> {}
    }
    last = drag == Drag.PRESSED ? last : spot;
    point(drag == Drag.NONE ? spot : null);
  }

  private void release(Event event) {
    boolean click = drag == Drag.PRESSED;
    drag = Drag.NONE;
    Spot spot = new Spot(event.x, event.y);
    point(spot);
    Optional<String> entry = viewer.scene().flatMap(scene -> scene.legendEntryAt(spot));
    if (click && entry.isPresent()) {
      viewer.look(viewer.viewpoint().toggling(entry.get()));
    } else if (click) {
      pick();
    }
  }

  /** Without the focus or Ctrl, the wheel belongs to the page that the chart lies on. */
  private void wheel(Event event) {
    if (event.count != 0 && (canvas.isFocusControl() || (event.stateMask & SWT.MOD1) != 0)) {
      viewer.zoom(event.count > 0, new Spot(event.x, event.y));
      event.doit = false;
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> arrow(-1, 0, event.stateMask);
      case SWT.ARROW_RIGHT -> arrow(1, 0, event.stateMask);
      case SWT.ARROW_UP -> arrow(0, 1, event.stateMask);
      case SWT.ARROW_DOWN -> arrow(0, -1, event.stateMask);
      case SWT.PAGE_UP -> arrow(10, 0, 0);
      case SWT.PAGE_DOWN -> arrow(-10, 0, 0);
      case SWT.ESC -> point(null);
      default -> character(event.character);
    }
  }

  private void character(char typed) {
    switch (typed) {
      case '+', '=' ->
          readout()
              .ifPresentOrElse(at -> viewer.zoom(true, at.spot()), () -> viewer.zoom(true, null));
      case '-' -> viewer.zoom(false, null);
      case '?' -> {
        asked = !asked;
        canvas.redraw();
      }
      case '0' -> viewer.resetView();
      case SWT.CR, ' ' -> pick();
      default -> {}
    }
  }

  private void arrow(int right, int up, int modifiers) {
    Optional<Cursor> cursor = cursor();
    if ((modifiers & SWT.SHIFT) != 0) {
      viewer.pan(-right * KEY_POINTS, up * KEY_POINTS);
    } else if (solid()) {
      turn(right * KEY_POINTS, -up * KEY_POINTS);
    } else if (cursor.isPresent() && (modifiers & SWT.MOD1) == 0) {
      Cursor now = cursor.get();
      point(null);
      tell(cursorListeners, Pick.at(now.x() + right * now.step(), now.y() + up * now.step()));
    } else {
      viewer
          .scene()
          .flatMap(scene -> scene.step(keyed, right, up))
          .ifPresent(next -> keyed = next.pick());
      canvas.redraw();
    }
  }

  private void turn(double right, double down) {
    viewer.look(viewer.viewpoint().turnedBy(-right * DEGREES_PER_POINT, down * DEGREES_PER_POINT));
  }

  private void pick() {
    readout().ifPresent(readout -> tell(pickListeners, readout.pick()));
  }

  private boolean solid() {
    return viewer.spec().filter(SurfaceChart.class::isInstance).isPresent();
  }

  /** The chart's cursor, if somebody follows it. */
  private Optional<Cursor> cursor() {
    return viewer.spec().filter(spec -> !cursorListeners.isEmpty()).stream()
        .flatMap(spec -> Scene.layers(spec).stream())
        .filter(Cursor.class::isInstance)
        .map(layer -> (Cursor) layer)
        .findFirst();
  }

  private static void tell(List<Consumer<Pick>> listeners, Pick pick) {
    List.copyOf(listeners).forEach(listener -> listener.accept(pick));
  }
}
