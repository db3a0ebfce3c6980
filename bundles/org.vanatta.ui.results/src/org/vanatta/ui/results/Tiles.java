package org.vanatta.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Lays charts out in the grid that makes them largest, or one chart beside a table. */
final class Tiles extends Layout {
  private static final double CHART_ASPECT = 1.25;
  private static final double LEAST_HEIGHT = 230;
  private static final double MOST_BESIDE_TABLE = 0.4;

  private List<Control> charts = List.of();
  private Optional<Control> table = Optional.empty();

  /** Whether so many charts can still be read in a room of this size. */
  static boolean suit(int count, Point room) {
    return side(count, columns(count, room.x, room.y), room.x, room.y) >= LEAST_HEIGHT;
  }

  private static int columns(int count, int width, int height) {
    return IntStream.rangeClosed(1, count)
        .boxed()
        .max(Comparator.comparingDouble(across -> side(count, across, width, height)))
        .orElse(1);
  }

  /** The height that a chart of the usual shape has in its tile. */
  private static double side(int count, int columns, int width, int height) {
    return Math.min(width / CHART_ASPECT / columns, (double) height / Math.ceilDiv(count, columns));
  }

  /** Takes the controls to lay out, and tells whether they are other ones than before. */
  boolean hold(List<Control> newCharts, Optional<Control> newTable) {
    boolean changed = !charts.equals(newCharts) || !table.equals(newTable);
    charts = newCharts;
    table = newTable;
    return changed;
  }

  @Override
  @NonNullByDefault({})
  protected Point computeSize(Composite composite, int width, int height, boolean flushCache) {
    return new Point(Math.max(0, width), Math.max(0, height));
  }

  @Override
  @NonNullByDefault({})
  protected void layout(Composite composite, boolean flushCache) {
    Rectangle room = composite.getClientArea();
    int beside = (int) Math.min(MOST_BESIDE_TABLE * room.width, CHART_ASPECT * room.height);
    int width = table.isEmpty() ? room.width : charts.isEmpty() ? 0 : beside;
    table.ifPresent(control -> control.setBounds(width, 0, room.width - width, room.height));
    int count = charts.size();
    int columns = columns(count, width, room.height);
    int rows = Math.ceilDiv(count, columns);
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      int across = Math.min(columns, count - row * columns);
      int left = i % columns * width / across;
      int top = row * room.height / rows;
      charts
          .get(i)
          .setBounds(
              left,
              top,
              (i % columns + 1) * width / across - left,
              (row + 1) * room.height / rows - top);
    }
  }
}
