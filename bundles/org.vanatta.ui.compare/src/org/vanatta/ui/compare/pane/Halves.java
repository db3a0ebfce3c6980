package org.vanatta.ui.compare.pane;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.vanatta.ui.widgets.Look;

/**
 * The table beside the charts, or above them where it is too wide, until the user moves the sash.
 * Where there is no room for either, they take turns behind two tabs.
 */
final class Halves extends Composite {
  private static final int WHOLE = 1000;
  private static final int LEAST_UPRIGHT_IN_CHARACTERS = 85;

  private final CTabFolder tabs;
  private final SashForm sash;
  private int[] given = {};

  Halves(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    tabs = new CTabFolder(this, SWT.FLAT);
    for (String title : List.of("Differences and Metrics", "Charts")) {
      new CTabItem(tabs, SWT.NONE).setText(title);
    }
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> takeTurns(true));
    sash = new SashForm(this, SWT.HORIZONTAL | SWT.SMOOTH);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    takeTurns(false);
  }

  /** The parent of the table and then of the charts. */
  Composite inside() {
    return sash;
  }

  void fit(int tableWidth) {
    Point size = getSize();
    boolean moved = given.length > 0 && !Arrays.equals(given, sash.getWeights());
    if (!moved && size.x > 0) {
      boolean upright = tableWidth > 0.66 * size.x;
      int share =
          upright ? WHOLE / 2 : Math.max(300, (int) (WHOLE * (long) tableWidth / size.x + 1));
      sash.setOrientation(upright ? SWT.VERTICAL : SWT.HORIZONTAL);
      sash.setWeights(share, WHOLE - share);
      given = sash.getWeights();
      takeTurns(upright && size.y < Look.characters(this, LEAST_UPRIGHT_IN_CHARACTERS));
    }
  }

  private void takeTurns(boolean turns) {
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 0).exclude(!turns).applyTo(tabs);
    tabs.setVisible(turns);
    sash.setMaximizedControl(turns ? sash.getChildren()[tabs.getSelectionIndex()] : null);
    layout();
  }
}
