package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Ink;

/** The colours of a heat map, and the bar that explains them. */
final class Shading {
  private static final double OVERHANG = 20;
  private static final int SHADES = 256;
  private static final double BAR = 10;

  private final Cells cells;
  private final Span span;
  private final int[] shades = new int[SHADES];

  Shading(Cells cells) {
    this.cells = cells;
    span = Span.of(cells.scale(), cells.values().stream());
    Arrays.setAll(shades, i -> Sheet.opaque(Ramp.rgb(i / (SHADES - 1.0))));
  }

  Span span() {
    return span;
  }

  int shade(double share) {
    return shades[(int) (Math.clamp(share, 0, 1) * (SHADES - 1) + 0.5)];
  }

  /** The cells as pixels over the projection's box. Gaps are hatched. */
  void paint(Sheet sheet, Projection projection) {
    Box box = projection.plane().box();
    double density = sheet.page().density();
    int width = (int) Math.ceil(box.width() * density);
    int height = (int) Math.ceil(box.height() * density);
    int[] pixels = new int[width * height];
    Ruler columns = new Ruler(cells.x());
    Ruler rows = new Ruler(cells.y());
    IntToDoubleFunction pageX = i -> box.left() + box.width() * (i + 0.5) / width;
    double[] straightColumns = new double[width];
    Arrays.setAll(
        straightColumns,
        i -> columns.place(projection.fromPage(new Spot(pageX.applyAsDouble(i), 0)).x()));
    int hatch = Sheet.opaque(sheet.theme().frame());
    int pitch = (int) Math.round(6 * density);
    for (int j = 0; j < height; j++) {
      double y = box.top() + box.height() * (j + 0.5) / height;
      double row = rows.place(projection.fromPage(new Spot(0, y)).y());
      for (int i = 0; i < width; i++) {
        double column = straightColumns[i];
        if (projection instanceof Round round) {
          Spot data = round.fromPage(new Spot(pageX.applyAsDouble(i), y));
          row = data.y() > round.radial().to() ? Double.NaN : rows.place(data.y());
          column = Double.isNaN(row) ? row : columns.place(data.x());
        }
        if (!Double.isNaN(column + row)) {
          double value = value(column, row);
          int gap = (i + j) % pitch == 0 ? hatch : 0;
          pixels[j * width + i] = Double.isFinite(value) ? shade(span.share(value)) : gap;
        }
      }
    }
    sheet.add(new Shape.Raster(box, width, height, pixels));
  }

  private double value(double column, double row) {
    if (cells.smooth()) {
      int i = (int) column;
      int j = (int) row;
      int nextI = Math.min(i + 1, cells.x().size() - 1);
      int nextJ = Math.min(j + 1, cells.y().size() - 1);
      double low = between(floored(i, j), floored(nextI, j), column - i);
      double high = between(floored(i, nextJ), floored(nextI, nextJ), column - i);
      double value = between(low, high, row - j);
      if (Double.isFinite(value)) {
        return value;
      }
    }
    return cells.value((int) (column + 0.5), (int) (row + 0.5));
  }

  /** A deep null must not darken its neighbours more than the floor does. */
  private double floored(int column, int row) {
    double value = cells.value(column, row);
    return value < span.from() ? span.from() : value;
  }

  private static double between(double from, double to, double share) {
    return from + (to - from) * share;
  }

  /** The room that the bar needs beside a plot of this height. */
  double barWidth(Sheet sheet, double height) {
    return 12 + BAR + 5 + ticks(height).widest(sheet) + 4 + titleWidth(sheet, height);
  }

  private double titleWidth(Sheet sheet, double height) {
    return sheet.widthUpwards(cells.scale().title(), height + OVERHANG);
  }

  void paintBar(Sheet sheet, double left, double top, double height) {
    Box bar = new Box(Math.rint(left + 12), top, BAR, height);
    int[] pixels = new int[2 * SHADES];
    Arrays.setAll(pixels, i -> shades[SHADES - 1 - i / 2]);
    sheet.add(new Shape.Raster(bar, 2, SHADES, pixels));
    Ticks ticks = ticks(height);
    List<double[]> lines = new ArrayList<>();
    for (double value : ticks.values()) {
      double y = Outlines.crisp(bar.bottom() - (height - 1) * span.share(value) - 1);
      lines.add(new double[] {bar.right(), y, bar.right() + 3, y});
      sheet.text(ticks.label(value), bar.right() + 5, y, Sheet.START, Face.SMALL, Ink.MUTED);
    }
    sheet.hairlines(lines, sheet.theme().frame());
    double x = left + barWidth(sheet, height) - titleWidth(sheet, height);
    sheet.textUpwards(cells.scale().title(), x, bar.middleY(), height + OVERHANG);
  }

  private Ticks ticks(double height) {
    return Ticks.of(cells.scale(), span, height / 30);
  }
}
