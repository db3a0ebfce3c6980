package org.vanatta.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vanatta.charts.Caption;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Pick;
import org.vanatta.charts.XyChart;
import org.vanatta.charts.swt.ChartViewer;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.ui.widgets.Look;

/** Charts side by side: the first, and as many more as there is room for. */
final class ChartRow {
  static final int MOST = 3;
  private static final int NARROWEST_IN_CHARACTERS = 46;

  private final Composite row;
  private final List<ChartViewer> viewers = new ArrayList<>();
  private int filled = 1;

  /** Calls back with the number of a chart and what was picked in it. */
  ChartRow(Composite parent, BiConsumer<Integer, Pick> picked) {
    row = new Composite(parent, SWT.NONE);
    for (int i = 0; i < MOST; i++) {
      int number = i;
      ChartViewer viewer = new ChartViewer(row, AtomicFile::write);
      viewer.hideTitle();
      viewer.onPick(pick -> picked.accept(number, pick));

      viewers.add(viewer);
    }
    row.addListener(SWT.Resize, event -> arrange());
  }

  /** A chart whose caption tells that its points can be clicked. */
  static XyChart inviting(XyChart chart) {
    Caption words = chart.caption();
    String detail =
        words.detail() + (words.detail().isEmpty() ? "" : " · ") + "Click a point to apply it";
    return chart.captioned(
        new Caption(words.title(), detail, words.warnings(), words.explanation()));
  }

  Control control() {
    return row;
  }

  void show(List<? extends ChartSpec> charts) {
    filled = Math.min(charts.size(), MOST);
    for (int i = 0; i < filled; i++) {
      viewers.get(i).show(charts.get(i));
    }
    arrange();
  }

  void showMessage(String text) {
    filled = 1;
    viewers.getFirst().showMessage(text);
    arrange();
  }

  private void arrange() {
    Rectangle area = row.getClientArea();
    int shown = Math.clamp(area.width / Look.characters(row, NARROWEST_IN_CHARACTERS), 1, filled);
    for (int i = 0; i < MOST; i++) {
      Control chart = viewers.get(i).control();
      chart.setVisible(i < shown);
      if (i < shown) {
        int left = area.width * i / shown;
        chart.setBounds(left, 0, area.width * (i + 1) / shown - left, area.height);
      }
    }
  }
}
