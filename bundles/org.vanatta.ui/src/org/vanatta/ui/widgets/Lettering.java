package org.vanatta.ui.widgets;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Writes in one font, and remembers the sizes of texts: measuring takes as long as drawing. */
public final class Lettering {
  private static final int REMEMBERED = 500;

  private final Font font;
  private final Map<String, Point> extents = new HashMap<>();

  /** The font of a control at another size and weight. */
  public Lettering(Control control, double scale, int style) {
    font = Look.font(control, scale, style);
    control.addListener(SWT.ZoomChanged, event -> extents.clear());
  }

  /** The size of a text. */
  public Point extent(GC gc, String text) {
    if (extents.size() > REMEMBERED) {
      extents.clear();
    }
    return extents.computeIfAbsent(
        text,
        any -> {
          gc.setFont(font);
          return gc.stringExtent(text);
        });
  }

  /** The height of a line. */
  public int height(GC gc) {
    return extent(gc, "X").y;
  }

  /** Draws a text from its top left corner, and answers where it ends. */
  public int write(GC gc, String text, Color colour, int x, int y) {
    gc.setFont(font);
    gc.setForeground(colour);
    gc.drawString(text, x, y, true);
    return x + extent(gc, text).x;
  }
}
