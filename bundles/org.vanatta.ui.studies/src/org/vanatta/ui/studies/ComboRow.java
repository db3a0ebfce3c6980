package org.vanatta.ui.studies;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays out drop-down lists in a row. Each has its usual width as layout data. Where that does not
 * fit, they give up their spare room before any choice is cut short, and then the longest is.
 */
@NonNullByDefault({})
final class ComboRow extends Layout {
  private static final int GAP = 3;

  /** What the arrow and the padding take of a list's width. */
  private static final int ARROW = 33;

  @Override
  protected Point computeSize(Composite bar, int width, int height, boolean flush) {
    return new Point(Math.max(0, width), bar.getChildren()[0].computeSize(0, SWT.DEFAULT).y);
  }

  @Override
  protected void layout(Composite bar, boolean flush) {
    Combo[] combos = Stream.of(bar.getChildren()).map(Combo.class::cast).toArray(Combo[]::new);
    int trim = combos[0].computeSize(100, SWT.DEFAULT).x - 100;
    GC gc = new GC(combos[0]);
    int[] needed =
        Stream.of(combos).mapToInt(each -> gc.stringExtent(each.getText()).x + ARROW).toArray();
    gc.dispose();
    int[] usual = Stream.of(combos).mapToInt(each -> (Integer) each.getLayoutData()).toArray();
    int[] widths = widths(needed, usual, bar.getSize().x - (GAP + trim) * combos.length);
    int x = 0;
    for (int i = 0; i < combos.length; i++) {
      combos[i].setBounds(x, 0, widths[i] + trim, bar.getSize().y);
      x += widths[i] + trim + GAP;
    }
  }

  private static int[] widths(int[] needed, int[] usual, int room) {
    int[] widths =
        IntStream.range(0, usual.length).map(i -> Math.max(needed[i], usual[i])).toArray();
    for (int excess = IntStream.of(widths).sum() - Math.max(0, room); excess > 0; excess--) {
      int roomiest = 0;
      int longest = 0;
      for (int i = 1; i < widths.length; i++) {
        roomiest = widths[i] - needed[i] > widths[roomiest] - needed[roomiest] ? i : roomiest;
        longest = widths[i] > widths[longest] ? i : longest;
      }
      widths[widths[roomiest] > needed[roomiest] ? roomiest : longest]--;
    }
    return widths;
  }
}
