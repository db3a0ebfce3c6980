package org.vanatta.ui.drawing;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vanatta.charts.Ink;
import org.vanatta.solver.Vec3;
import org.vanatta.ui.widgets.Lettering;
import org.vanatta.ui.widgets.Look;

/**
 * What the painters draw on: a graphics context with the projection and the colours.
 *
 * @param written the words so far, by their boxes
 */
record Sheet(
    GC gc,
    Projection view,
    Look look,
    Point size,
    Lettering letters,
    Map<Rectangle, String> written) {
  /** The rows at the top and at the bottom of a text's box that its letters leave empty. */
  private static final int LEADING = 2;

  private static final int WORD_GAP = 3;

  /** Collects strokes, so that thousands are drawn in one call. */
  final class Strokes {
    private final org.eclipse.swt.graphics.Path path =
        new org.eclipse.swt.graphics.Path(gc.getDevice());

    void line(double x1, double y1, double x2, double y2) {
      boolean outside =
          Math.max(x1, x2) < 0
              || Math.min(x1, x2) > size.x
              || Math.max(y1, y2) < 0
              || Math.min(y1, y2) > size.y;
      if (!outside) {
        path.moveTo((float) x1, (float) y1);
        path.lineTo((float) x2, (float) y2);
      }
    }

    void line(Vec3 from, Vec3 to) {
      line(view.x(from), view.y(from), view.x(to), view.y(to));
    }

    void hanging(Vec3 from, Vec3 to, Vec3 sag) {
      Vec3 first = from.plus(sag);
      Vec3 second = to.plus(sag);
      path.moveTo(view.x(from), view.y(from));
      path.cubicTo(
          view.x(first), view.y(first), view.x(second), view.y(second), view.x(to), view.y(to));
    }

    /** A line with a head at its second end. */
    void arrow(double x1, double y1, double x2, double y2, double head) {
      line(x1, y1, x2, y2);
      double back = Math.atan2(y1 - y2, x1 - x2);
      for (double side : new double[] {-0.42, 0.42}) {
        line(x2, y2, x2 + head * Math.cos(back + side), y2 + head * Math.sin(back + side));
      }
    }
  }

  void stroke(Color colour, double width, Consumer<Strokes> shapes) {
    Strokes strokes = new Strokes();
    try {
      shapes.accept(strokes);
      gc.setForeground(colour);
      gc.setLineAttributes(
          new LineAttributes(
              (float) width, width > 2 ? SWT.CAP_ROUND : SWT.CAP_FLAT, SWT.JOIN_ROUND));
      gc.drawPath(strokes.path);
    } finally {
      strokes.path.dispose();
    }
  }

  void dot(double x, double y, int radius, Color colour) {
    gc.setBackground(colour);
    gc.fillOval((int) Math.round(x) - radius, (int) Math.round(y) - radius, 2 * radius, 2 * radius);
  }

  Point extent(String text) {
    return letters.extent(gc, text);
  }

  /** The box of a text that is centred on a point. */
  private Rectangle box(String text, double x, double y) {
    Point extent = extent(text);
    return new Rectangle(
        (int) Math.round(x - extent.x / 2.0),
        (int) Math.round(y - extent.y / 2.0) + LEADING,
        extent.x,
        extent.y - 2 * LEADING);
  }

  /** Whether a box lies on the sheet and keeps clear of all words. */
  private boolean hasRoomFor(Rectangle box) {
    Rectangle spaced = new Rectangle(box.x - WORD_GAP, box.y, box.width + 2 * WORD_GAP, box.height);
    return box.intersection(new Rectangle(0, 0, size.x, size.y)).equals(box)
        && written.keySet().stream().noneMatch(spaced::intersects);
  }

  /** Text centred on a point, unless there is no room for it. Answers whether there was. */
  boolean label(String text, double x, double y, Ink ink) {
    Rectangle box = box(text, x, y);
    if (!hasRoomFor(box)) {
      return false;
    }
    write(text, box, ink);
    return true;
  }

  /** Text in the middle of a box, which later words keep out of. */
  void write(String text, Rectangle box, Ink ink) {
    written.put(box, text);
    centre(text, box, ink);
  }

  /** A letter that is part of a symbol, so it neither gives way to words nor keeps them out. */
  void sign(String letter, double x, double y, Ink ink) {
    centre(letter, box(letter, x, y), ink);
  }

  private void centre(String text, Rectangle box, Ink ink) {
    Point extent = extent(text);
    letters.write(
        gc,
        text,
        look.ink(ink),
        box.x + (box.width - extent.x) / 2,
        box.y + (box.height - extent.y) / 2);
  }
}
