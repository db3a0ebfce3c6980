package org.vanatta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.vanatta.charts.Ink;
import org.vanatta.ui.widgets.Look;
import org.vanatta.ui.widgets.Traversal;

/**
 * A row of flat text buttons for the pointer and the arrow keys. A native tool bar would do, but
 * GTK sets its texts without any space between them.
 */
final class Chips {
  /**
   * One button.
   *
   * @param opens whether it opens a menu
   * @param press takes the place on the screen under the button
   */
  record Chip(String label, String tip, boolean on, boolean opens, Consumer<Point> press) {}

  private static final int PADDING = 7;
  private static final int MARGIN = 3;
  private static final int ARROW = 11;

  private final Canvas canvas;
  private final int height;
  private final List<Chip> chips = new ArrayList<>();
  private final List<Rectangle> boxes = new ArrayList<>();
  private int hovered = -1;
  private int keyed;
  private boolean clicked;

  Chips(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    height = extent("X").y + 4;
    GridDataFactory.fillDefaults().grab(true, false).hint(0, height + 2 * MARGIN).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseMove, event -> hover(at(event)));
    canvas.addListener(SWT.MouseExit, event -> hover(-1));
    canvas.addListener(SWT.MouseDown, event -> clicked = true);
    canvas.addListener(SWT.MouseUp, event -> press(event.button == 1 ? at(event) : -1));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = Traversal.leaves(event));
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(
        SWT.FocusOut,
        event -> {
          clicked = false;
          canvas.redraw();
        });
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = keyed < chips.size() ? chips.get(keyed).label() : ""));
  }

  Control control() {
    return canvas;
  }

  /** Whether these buttons fit side by side. */
  boolean fit(List<Chip> wanted) {
    return wanted.stream().mapToInt(this::width).sum() + 2 * MARGIN <= canvas.getSize().x;
  }

  /** Sets some buttons against the left end, and some against the right. */
  void show(List<Chip> left, List<Chip> right) {
    chips.clear();
    boxes.clear();
    int end = place(left, MARGIN);
    int start = canvas.getSize().x - MARGIN - right.stream().mapToInt(this::width).sum();
    place(right, Math.max(end, start));
    keyed = Math.clamp(keyed, 0, Math.max(0, chips.size() - 1));
    hovered = -1;
    canvas.redraw();
  }

  private int place(List<Chip> group, int start) {
    int x = start;
    for (Chip chip : group) {
      chips.add(chip);
      boxes.add(new Rectangle(x, MARGIN, width(chip), height));
      x += width(chip);
    }
    return x;
  }

  private int width(Chip chip) {
    return extent(chip.label()).x + 2 * PADDING + (chip.opens() ? ARROW : 0);
  }

  private Point extent(String text) {
    GC gc = new GC(canvas);
    Point extent = gc.stringExtent(text);
    gc.dispose();
    return extent;
  }

  private int at(Event event) {
    return IntStream.range(0, boxes.size())
        .filter(i -> boxes.get(i).contains(event.x, event.y))
        .findFirst()
        .orElse(-1);
  }

  private void hover(int index) {
    if (index != hovered) {
      hovered = index;
      canvas.setToolTipText(index < 0 ? null : chips.get(index).tip());
      canvas.redraw();
    }
  }

  private void key(Event event) {
    clicked = false;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> keyed = Math.floorMod(keyed - 1, chips.size());
      case SWT.ARROW_RIGHT -> keyed = Math.floorMod(keyed + 1, chips.size());
      case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE, SWT.ARROW_DOWN -> press(keyed);
      default -> {}
    }
    canvas.redraw();
  }

  private void press(int index) {
    if (index >= 0) {
      keyed = index;
      canvas.setToolTipText(null);
      Rectangle box = boxes.get(index);
      chips.get(index).press().accept(canvas.toDisplay(box.x, box.y + box.height));
    }
  }

  private void paint(GC gc) {
    Look look = Look.of(canvas.getParent());
    gc.setAntialias(SWT.ON);
    gc.setBackground(look.paper());
    gc.fillRectangle(canvas.getClientArea());
    for (int i = 0; i < chips.size(); i++) {
      Chip chip = chips.get(i);
      Rectangle box = boxes.get(i);
      if (chip.on() || i == hovered) {
        gc.setBackground(chip.on() ? look.tint(Ink.BLUE, 0.14) : look.tint(Ink.MUTED, 0.12));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
      }
      gc.setForeground(look.ink(chip.on() ? Ink.BLUE : i == hovered ? Ink.STRONG : Ink.MUTED));
      gc.drawString(chip.label(), box.x + PADDING, box.y + 2, true);
      if (chip.opens()) {
        int x = box.x + box.width - PADDING;
        int y = box.y + box.height / 2;
        gc.drawPolyline(new int[] {x - 6, y - 1, x - 3, y + 2, x, y - 1});
      }
      if (i == keyed && !clicked && canvas.isFocusControl()) {
        gc.setForeground(look.ink(Ink.BLUE));
        gc.drawRoundRectangle(box.x, box.y, box.width - 1, box.height - 1, 8, 8);
      }
    }
  }
}
