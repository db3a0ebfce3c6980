package org.vanatta.ui.compare.pane;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/**
 * The table beside the charts, or above them where it is too wide, until the user moves the sash.
 */
final class Halves extends SashForm {
  private static final int WHOLE = 1000;
  private static final int LEAST_UPRIGHT = 450;

  private int[] given = {};

  Halves(Composite parent) {
    super(parent, SWT.HORIZONTAL | SWT.SMOOTH);
  }

  void fit(int tableWidth) {
    Point size = getSize();
    boolean moved = given.length > 0 && !Arrays.equals(given, getWeights());
    if (!moved && size.x > 0) {
      boolean upright = tableWidth > 0.62 * size.x && size.y > LEAST_UPRIGHT;
      int share =
          upright ? WHOLE / 2 : Math.clamp(WHOLE * (long) tableWidth / size.x + 1, 300, 640);
      setOrientation(upright ? SWT.VERTICAL : SWT.HORIZONTAL);
      setWeights(share, WHOLE - share);
      given = getWeights();
    }
  }
}
