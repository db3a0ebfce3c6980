package org.vanatta.ui.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.charts.Ink;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.Wire;
import org.vanatta.ui.widgets.Lettering;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Placeholder;
import org.vanatta.ui.widgets.Traversal;

/**
 * A reflector to scale. A drag turns it, with Shift or the middle button moves it, and the wheel
 * zooms; the arrow keys, plus, minus and 0 to 3 do the same.
 */
public final class DrawingCanvas extends Canvas {
  private static final int REACH = 7;
  private static final double DEGREES_A_PIXEL = 0.45;
  private static final double ZOOM_STEP = 1.2;

  private final ViewButtons buttons = new ViewButtons();
  private final Lettering small = new Lettering(this, 0.85, SWT.NORMAL);
  private final Map<Rectangle, String> written = new LinkedHashMap<>();
  private Optional<Scene> scene = Optional.empty();
  private Optional<Camera> camera = Optional.empty();
  private Optional<Wave> wave = Optional.empty();
  private Optional<Projection> held = Optional.empty();
  private Set<Integer> selected = Set.of();
  private Predicate<Event> claim = event -> false;
  private String emptyWords = "";
  private @Nullable Point lastPointer;
  private int hovered = -1;

  /** Makes an empty drawing. */
  public DrawingCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, event -> lastPointer = null);
    addListener(SWT.MouseExit, event -> hover(-1));
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y));
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = Traversal.leaves(event));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(e -> e.result = "Drawing of the reflector"));
  }

  /** Shows dipoles and lines. */
  public void show(Assembly assembly) {
    scene = Optional.of(new Scene(assembly));
    hovered = hovered < assembly.elements().size() ? hovered : -1;
    describeHovered();
    redraw();
  }

  /** Shows the incident wave. */
  public void setWave(Wave incident) {
    if (!wave.equals(Optional.of(incident))) {
      wave = Optional.of(incident);
      redraw();
    }
  }

  /** Highlights wires, by their index from 0. */
  public void setSelection(Set<Integer> wires) {
    selected = wires;
    redraw();
  }

  /** Where the centre of a wire is drawn, if there is a drawing. */
  public Optional<Point> locate(int wire) {
    return scene
        .map(shown -> shown.wires().get(wire).centre())
        .flatMap(
            centre ->
                projection()
                    .map(
                        view -> new Point(Math.round(view.x(centre)), Math.round(view.y(centre)))));
  }

  void setEmptyWords(String words) {
    emptyWords = words;
    if (scene.isEmpty()) {
      redraw();
    }
  }

  /** Lets an editor take a press of the mouse, which then does not turn the drawing. */
  void offerPressesTo(Predicate<Event> editor) {
    claim = editor;
  }

  /** Keeps the view still while something in it is dragged, or lets it fit again. */
  void hold(boolean still) {
    held = still ? projection() : Optional.empty();
    redraw();
  }

  Optional<Scene> scene() {
    return scene;
  }

  /** The words that were last painted, by their boxes. */
  Map<Rectangle, String> words() {
    return Map.copyOf(written);
  }

  Optional<Projection> projection() {
    return held.or(() -> scene.map(shown -> Projection.of(shown, camera(), getSize())));
  }

  Optional<WaveArrow> arrow() {
    return wave.flatMap(
        it -> projection().map(view -> WaveArrow.of(it, scene.get(), view, getSize())));
  }

  /** The index of the wire under a pixel, or -1. */
  int wireAt(int x, int y) {
    int found = -1;
    if (projection().isPresent()) {
      Projection view = projection().get();
      List<Wire> wires = scene.get().wires();
      double nearest = REACH;
      for (int i = 0; i < wires.size(); i++) {
        double distance = view.distance(wires.get(i), x, y);
        if (distance < nearest) {
          nearest = distance;
          found = i;
        }
      }
    }
    return found;
  }

  void chooseView(int index) {
    camera = ViewButtons.camera(index);
    redraw();
  }

  private Camera camera() {
    return camera.or(() -> scene.map(Scene::usualCamera)).orElse(Camera.TOP);
  }

  private void look(Camera next) {
    camera = Optional.of(next);
    redraw();
  }

  private void zoom(double factor, int x, int y) {
    look(camera().zoomed(factor, x - getSize().x / 2.0, y - Projection.middleY(getSize())));
  }

  private void press(Event event) {
    setFocus();
    OptionalInt button = buttons.at(event.x, event.y);
    if (button.isPresent()) {
      chooseView(button.getAsInt());
    } else if (!claim.test(event) && event.button <= 2) {
      lastPointer = new Point(event.x, event.y);
    }
  }

  private void move(Event event) {
    if (lastPointer instanceof Point last) {
      int dx = event.x - last.x;
      int dy = event.y - last.y;
      boolean pan = (event.stateMask & (SWT.SHIFT | SWT.BUTTON2)) != 0;
      look(
          pan
              ? camera().panned(dx, dy)
              : camera().turned(-dx * DEGREES_A_PIXEL, dy * DEGREES_A_PIXEL));
      lastPointer = new Point(event.x, event.y);
    } else if (held.isEmpty()) {
      hover(wireAt(event.x, event.y));
      boolean active =
          hovered >= 0
              || buttons.at(event.x, event.y).isPresent()
              || arrow().filter(it -> it.isGrabbedAt(event.x, event.y)).isPresent();
      setCursor(active ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
  }

  private void hover(int wire) {
    if (hovered != wire) {
      hovered = wire;
      describeHovered();
      redraw();
    }
  }

  private void describeHovered() {
    setToolTipText(
        hovered < 0
            ? null
            : LegacyActionTools.escapeMnemonics(describe(scene.orElseThrow(), hovered)));
  }

  private static String describe(Scene shown, int wire) {
    Assembly assembly = shown.assembly();
    Element element = assembly.elements().get(wire);
    Vec3 centre = element.wire().centre();
    StringBuilder words = new StringBuilder(element.label());
    words.append(
        String.format(Locale.ROOT, " at %.3f, %.3f, %.3f λ", centre.x(), centre.y(), centre.z()));
    for (WiredLine line : assembly.lines()) {
      OptionalInt mate = line.mateOf(wire);
      if (mate.isPresent()) {
        words.append(
            "\n%s line to %s: %s λ, %s Ω"
                .formatted(
                    line.crossed() ? "crossed" : "straight",
                    assembly.elements().get(mate.getAsInt()).label(),
                    Numbers.significant(line.length(), 4),
                    Numbers.significant(line.z0(), 4)));
      }
    }
    return words.toString();
  }

  private void key(Event event) {
    boolean plain = (event.stateMask & SWT.MODIFIER_MASK) == 0;
    int x = getSize().x / 2;
    int y = (int) Projection.middleY(getSize());
    switch (plain && event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> look(camera().turned(5, 0));
      case SWT.ARROW_RIGHT -> look(camera().turned(-5, 0));
      case SWT.ARROW_UP -> look(camera().turned(0, -5));
      case SWT.ARROW_DOWN -> look(camera().turned(0, 5));
      case '+', '=' -> zoom(ZOOM_STEP, x, y);
      case '-' -> zoom(1 / ZOOM_STEP, x, y);
      case '0', '1', '2', '3' -> chooseView(event.character - '0');
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  private void paint(GC gc) {
    Optional<Projection> view = projection();
    if (view.isEmpty()) {
      Placeholder.paint(gc, this, emptyWords);
      return;
    }
    Look look = Look.of(getParent());
    Point size = getSize();
    gc.setBackground(look.panel());
    gc.fillRectangle(0, 0, size.x, size.y);
    gc.setForeground(isFocusControl() ? look.tint(Ink.BLUE, 0.6) : look.grid());
    gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
    gc.setAntialias(SWT.ON);
    written.clear();
    Sheet sheet = new Sheet(gc, view.get(), look, size, small, written);
    Optional<WaveArrow> arrow = wave.map(it -> WaveArrow.of(it, scene.get(), view.get(), size));
    new ScenePainter(sheet, scene.get(), selected).paint(hovered);
    arrow.ifPresent(it -> it.paint(sheet));
    // Words come last, and those that cannot move come before those that can.
    buttons.paint(sheet, camera);
    Legend.paint(sheet, scene.get());
    arrow.ifPresent(it -> it.paintAngle(sheet));
    new SceneLabels(sheet, scene.get()).paint(selected);
  }
}
