package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pen;
import org.vanatta.charts.XyChart;

/** Lays out and draws a chart with two straight axes. */
final class XyFrame {
  private static final double ROW = 30;

  /** How much longer than its axis a title may be without reaching the legend. */
  private static final double OVERHANG = 16;

  private final Sheet sheet;
  private final XyChart chart;
  private final Viewpoint viewpoint;

  XyFrame(Sheet sheet, XyChart chart, Viewpoint viewpoint) {
    this.sheet = sheet;
    this.chart = chart;
    this.viewpoint = viewpoint;
  }

  Straight paint(Box room) {
    List<Layer> shown = chart.layers().stream().filter(viewpoint::shows).toList();
    Optional<Shading> shading =
        shown.stream()
            .filter(Cells.class::isInstance)
            .map(cells -> new Shading((Cells) cells))
            .findFirst();
    Box rows = room.inset(0, 7, 0, Face.SMALL.lineHeight() + 3 + titleRoom(chart.x()));
    Window window = viewpoint.window(whole(shown, rows, shading.isPresent()));
    double bar = shading.map(s -> s.barWidth(sheet, Math.ceil(rows.height()))).orElse(10.0);
    Box rough = rows.inset(48, 0, bar, 0);
    double labels = Math.min(yTicks(fitted(window, rough), rows).widest(sheet), room.width() * 0.4);
    Box box =
        rows.inset(
            sheet.widthUpwards(chart.y().title(), Math.ceil(rows.height()) + OVERHANG) + labels + 8,
            0,
            bar,
            0);
    if (chart.equalAxes() && shading.isPresent()) {
      double spare =
          Math.max(0, box.width() - box.height() * window.x().length() / window.y().length());
      box = box.inset(spare / 2, 0, spare / 2, 0);
    }
    box =
        new Box(
            Math.rint(box.left()),
            Math.rint(box.top()),
            Math.ceil(box.width()),
            Math.ceil(box.height()));
    double floor =
        Double.isFinite(chart.y().min()) && !chart.equalAxes()
            ? chart.y().min()
            : Double.NEGATIVE_INFINITY;
    boolean downwards =
        !chart.y().categories().isEmpty()
            || chart.y().whole() && shading.isPresent() && chart.equalAxes();
    Straight plane = new Straight(box, fitted(window, box), downwards, floor);

    sheet.fill(box.outline(), Sheet.opaque(sheet.theme().panel()));
    List<double[]> grid = new ArrayList<>();
    xAxis(plane, grid);
    yAxis(plane, labels, grid);
    if (shading.isPresent()) {
      shading.get().paint(sheet, plane);
      shading.get().paintBar(sheet, box.right(), box.top(), box.height());
    } else {
      sheet.hairlines(grid, sheet.theme().grid());
    }
    sheet.hairlines(
        List.of(box.grown(0.5).outline()),
        shading.isPresent() ? sheet.theme().frame() : sheet.theme().grid());
    sheet.hairlines(
        List.of(
            new double[] {box.left() - 1, box.bottom() + 0.5, box.right() + 1, box.bottom() + 0.5}),
        sheet.theme().frame());
    LayerPainter.paint(sheet, plane, chart.layers(), viewpoint);
    return plane;
  }

  private static double titleRoom(Axis axis) {
    return axis.title().isEmpty() ? 0 : Face.NORMAL.lineHeight() + 1;
  }

  private Window fitted(Window window, Box box) {
    return chart.equalAxes() ? window.squaredIn(box) : window;
  }

  private Window whole(List<Layer> layers, Box box, boolean map) {
    Span x = Span.of(chart.x(), Extents.x(layers));
    Span y = Span.of(chart.y(), Extents.y(layers));
    if (map) {
      return new Window(x, y);
    }
    if (chart.equalAxes()) {
      return new Window(padded(chart.x(), x, 0.12), padded(chart.y(), y, 0.12));
    }
    boolean points =
        layers.stream().anyMatch(l -> l instanceof Curve c && c.pen().dash() == Pen.Dash.NONE);
    boolean lines =
        layers.stream()
            .anyMatch(
                l ->
                    l instanceof Curve c && c.pen().dash() != Pen.Dash.NONE && !c.name().isEmpty());
    // Ends on half ticks keep the axis still while the data moves a little.
    Span padded = padded(chart.y(), y, 0.04);
    double step = Ticks.of(chart.y(), padded, box.height() / ROW).step() / 2;
    double from =
        Double.isFinite(chart.y().min()) ? y.from() : Math.floor(padded.from() / step) * step;
    double to = Double.isFinite(chart.y().max()) ? y.to() : Math.ceil(padded.to() / step) * step;
    return new Window(points && !lines ? padded(chart.x(), x, 0.04) : x, new Span(from, to));
  }

  /** Room at the ends that follow the data. Data that ends at zero keeps it as its base line. */
  private Span padded(Axis axis, Span span, double share) {
    double room = span.length() * share;
    boolean based = span.from() == 0 && !chart.equalAxes();
    return new Span(
        Double.isFinite(axis.min()) || based ? span.from() : span.from() - room,
        Double.isFinite(axis.max()) ? span.to() : span.to() + room);
  }

  private Ticks yTicks(Window window, Box box) {
    double row = chart.y().categories().isEmpty() ? ROW : Face.SMALL.size() + 1;
    return Ticks.of(chart.y(), window.y(), box.height() / row);
  }

  private void xAxis(Straight plane, List<double[]> grid) {
    Box box = plane.box();
    Span span = plane.window().x();
    double widest = Ticks.of(chart.x(), span, box.width() / 60).widest(sheet);
    double pitch =
        chart.equalAxes() ? Math.max(ROW, widest + 10) : Math.max(56, Math.min(widest, 90) + 20);
    Ticks ticks = Ticks.of(chart.x(), span, box.width() / pitch);
    // Finer ticks have more decimals, and a number that is cut short says nothing.
    if (chart.x().categories().isEmpty()) {
      ticks = Ticks.of(chart.x(), span, box.width() / Math.max(pitch, ticks.widest(sheet) + 6));
    }
    double y = box.bottom() + 3 + Face.SMALL.lineHeight() / 2;
    for (double value : ticks.values()) {
      grid.add(plane.alongX(value));
      String label =
          sheet.fit(ticks.label(value), Face.SMALL, box.width() * ticks.step() / span.length() - 4);
      double x =
          Math.min(
              plane.pageX(value), sheet.page().width() - sheet.width(label, Face.SMALL) / 2 - 1);
      sheet.text(label, x, y, Sheet.MIDDLE, Face.SMALL, Ink.MUTED);
    }
    String title = sheet.fit(chart.x().title(), Face.NORMAL, box.width() + 30);
    sheet.text(
        title, box.middleX(), y + Face.NORMAL.lineHeight(), Sheet.MIDDLE, Face.NORMAL, Ink.STRONG);
  }

  private void yAxis(Straight plane, double labelRoom, List<double[]> grid) {
    Box box = plane.box();
    Ticks ticks = yTicks(plane.window(), box);
    boolean names = !chart.y().categories().isEmpty();
    for (double value : ticks.values()) {
      String label =
          names ? sheet.fit(ticks.label(value), Face.SMALL, labelRoom) : ticks.label(value);
      if (value >= plane.floor()) {
        sheet.text(
            label,
            box.left() - 6,
            plane.pageY(value),
            Sheet.END,
            Face.SMALL,
            names ? Ink.STRONG : Ink.MUTED);
      }
      if (!names) {
        grid.add(plane.alongY(value));
      }
    }
    double length = box.height() + OVERHANG;
    double x = box.left() - labelRoom - 9 - sheet.widthUpwards(chart.y().title(), length);
    sheet.textUpwards(chart.y().title(), x, box.middleY(), length);
  }
}
