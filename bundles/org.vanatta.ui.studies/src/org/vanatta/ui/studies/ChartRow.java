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
  private static final int LOWEST_IN_CHARACTERS = 30;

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
    if (charts.isEmpty()) {
      showMessage("");
      return;
    }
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

  /** Fills columns first. Later columns take more charts, so that the first stays the largest. */
  private void arrange() {
    Rectangle area = row.getClientArea();
    int columns = Math.clamp(area.width / Look.characters(row, NARROWEST_IN_CHARACTERS), 1, filled);
    int rows = Math.max(1, area.height / Look.characters(row, LOWEST_IN_CHARACTERS));
    int shown = Math.min(filled, columns * rows);
    for (int column = 0; column < columns; column++) {
      int first = shown * column / columns;
      int count = shown * (column + 1) / columns - first;
      int left = area.width * column / columns;
      for (int i = 0; i < count; i++) {
        int top = area.height * i / count;
        viewers
            .get(first + i)
            .control()
            .setBounds(
                left,
                top,
                area.width * (column + 1) / columns - left,
                area.height * (i + 1) / count - top);
      }
    }
    for (int i = 0; i < MOST; i++) {
      viewers.get(i).control().setVisible(i < shown);
    }
  }
}
