package org.vanatta.ui.compare.pane;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** The table beside the charts, as wide as it needs to be until the user moves the sash. */
final class Halves extends SashForm {
  private static final int WHOLE = 1000;

  private int[] given = {};

  Halves(Composite parent) {
    super(parent, SWT.HORIZONTAL | SWT.SMOOTH);
  }

  void fit(int tableWidth) {
    Point size = getSize();
    boolean moved = given.length > 0 && !Arrays.equals(given, getWeights());
    if (!moved && size.x > 0) {
      boolean upright = size.y > size.x;
      int share =
          upright ? WHOLE / 2 : Math.clamp(WHOLE * (long) tableWidth / size.x + 1, 300, 640);
      setOrientation(upright ? SWT.VERTICAL : SWT.HORIZONTAL);
      setWeights(share, WHOLE - share);
      given = getWeights();
    }
  }
}
