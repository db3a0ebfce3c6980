package org.vanatta.ui.harness;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Finds the words that a layout cuts off. */
public final class Clipping {
  private Clipping() {}

  /** The texts of the visible labels, links, buttons and lists within a control that do not fit. */
  public static List<String> within(Control root) {
    return Screen.within(root)
        .filter(Control::isVisible)
        .filter(each -> !textOf(each).isBlank())
        .filter(each -> isTooSmall(each) || sticksOut(each))
        .map(Clipping::textOf)
        .toList();
  }

  private static String textOf(Control control) {
    return switch (control) {
      case Label label -> label.getText();
      case Link link -> link.getText();
      case Button button -> button.getText();
      case Combo combo -> combo.getText();
      default -> "";
    };
  }

  /** A list needs room for its choice and its arrow, and not for its longest item. */
  private static boolean isTooSmall(Control control) {
    Point size = control.getSize();
    if (control instanceof Combo combo) {
      GC gc = new GC(combo);
      int needed = gc.stringExtent(combo.getText()).x + size.y;
      gc.dispose();
      return needed > size.x;
    }
    boolean wraps = control instanceof Link || (control.getStyle() & SWT.WRAP) != 0;
    Point wanted = control.computeSize(wraps ? size.x : SWT.DEFAULT, SWT.DEFAULT);
    return wanted.x > size.x || wanted.y > size.y;
  }

  /** What lies below the edge of a pane that scrolls can still be reached. */
  private static boolean sticksOut(Control control) {
    boolean scrolls = false;
    for (Composite around = control.getParent();
        around != control.getShell();
        around = around.getParent()) {
      scrolls |= around instanceof ScrolledComposite;
      Rectangle place = control.getDisplay().map(control.getParent(), around, control.getBounds());
      Point room = around.getSize();
      if (place.x + place.width > room.x || !scrolls && place.y + place.height > room.y) {
        return true;
      }
    }
    return false;
  }
}
