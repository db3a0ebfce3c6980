package org.vanatta.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.charts.Ink;

/** Quiet words in the middle of a pane that has nothing to show. */
public final class Placeholder extends Canvas {
  private String text = "";

  /** Makes an empty one. */
  public Placeholder(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc, this, text));
  }

  /** The words. */
  public String text() {
    return text;
  }

  /** Changes the words. */
  public void setText(String words) {
    if (!text.equals(words)) {
      text = words;
      redraw();
    }
  }

  /** Fills any control with such words. */
  public static void paint(GC gc, Control control, String words) {
    Look look = Look.of(control);
    Point size = control.getSize();
    gc.setBackground(look.paper());
    gc.fillRectangle(0, 0, size.x, size.y);
    TextLayout layout = new TextLayout(control.getDisplay());
    layout.setFont(control.getFont());
    layout.setText(words);
    layout.setAlignment(SWT.CENTER);
    layout.setWidth(Math.max(40, size.x - 32));
    gc.setForeground(look.ink(Ink.MUTED));
    layout.draw(gc, 16, Math.max(4, (size.y - layout.getBounds().height) / 2));
    layout.dispose();
  }
}
