package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Band;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;

/** Draws layers through any projection. */
final class LayerPainter {
  /** With more points than this in a layer, their labels would hide them. */
  private static final int MOST_LABELLED = 32;

  /** The labels of thinner bars would stand beside their neighbours. */
  private static final double THINNEST_LABELLED = 13;

  private static final double DOWN_RIGHT = Math.PI / 4;

  private final Sheet sheet;
  private final Projection projection;
  private final Labels labels = new Labels();

  private LayerPainter(Sheet sheet, Projection projection) {
    this.sheet = sheet;
    this.projection = projection;
  }

  static void paint(Sheet sheet, Projection projection, List<Layer> layers, Viewpoint viewpoint) {
    LayerPainter painter = new LayerPainter(sheet, projection);
    Box box = projection.plane().box();
    for (Layer layer : layers) {
      if (viewpoint.shows(layer)) {
        // A symbol on the edge stays whole.
        double margin = layer instanceof Mark || layer instanceof Cursor ? 8 : 1;
        sheet.clipped(box.grown(margin), () -> painter.paint(layer));
      }
    }
    painter.labels.draw(sheet, box.grown(1));
  }

  private void paint(Layer layer) {
    switch (layer) {
      case Curve curve -> curve(curve);
      case Band band -> band(band);
      case Bars bars -> bars(bars);
      case Arrows arrows -> arrows(arrows);
      case Dots dots -> dots(dots);
      case Mark mark -> mark(mark);
      case Rule rule -> rule(rule);
      case Cursor cursor -> cursor(cursor);
      case Cells cells -> {
        // The frame draws them, under its own lines.
      }
    }
  }

  private void curve(Curve curve) {
    Pen pen = curve.pen();
    List<double[]> paths = Trace.of(projection, curve.x(), curve.y());
    if (pen.filled()) {
      List<double[]> areas = paths.stream().map(p -> joined(p, projection.closing(p))).toList();
      sheet.add(new Shape.Fills(areas, Sheet.tint(pen.ink().rgb(sheet.theme()), 0.11)));
    }
    sheet.stroke(paths, pen);
    boolean line = pen.dash() != Pen.Dash.NONE;
    if (line) {
      labels.avoid(paths);
      paths.stream()
          .filter(path -> path.length == 2)
          .forEach(p -> sheet.disc(new Spot(p[0], p[1]), pen.width(), sheet.colour(pen.ink())));
    }
    boolean crowded = curve.x().size() > projection.plane().box().width() / 7;
    if (pen.symbol() != Pen.Symbol.NONE && !(line && crowded)) {
      double radius = line || pen.width() < 2 || curve.x().size() > 300 ? 2.8 : 3.6;
      Glyphs.symbols(sheet, pen.symbol(), pen.ink(), distinctSpots(curve), radius);
    }
    gaps(curve);
  }

  /** The points in view, without those that another one would cover. */
  private List<Spot> distinctSpots(Curve curve) {
    Map<Long, Spot> spots = new LinkedHashMap<>();
    for (int i = 0; i < curve.x().size(); i++) {
      if (new Spot(curve.x().get(i), curve.y().get(i)).finite()) {
        Spot spot = projection.toPage(curve.x().get(i), curve.y().get(i));
        if (projection.covers(spot)) {
          spots.putIfAbsent(Math.round(spot.x() / 2) * 100_003 + Math.round(spot.y() / 2), spot);
        }
      }
    }
    return List.copyOf(spots.values());
  }

  /** A gap that has a reason gets a cross on the axis, which invites the pointer. */
  private void gaps(Curve curve) {
    if (projection instanceof Straight plane) {
      List<Spot> spots =
          curve.notes().keySet().stream()
              .filter(i -> i >= 0 && i < curve.x().size())
              .filter(i -> Double.isFinite(curve.x().get(i)) && !Double.isFinite(curve.y().get(i)))
              .map(i -> Math.rint(plane.pageX(curve.x().get(i))))
              .distinct()
              .sorted()
              .map(x -> new Spot(x, plane.box().bottom() - 6))
              .toList();
      Glyphs.symbols(sheet, Pen.Symbol.CROSS, Ink.RED, spots, 3);
    }
  }

  private void band(Band band) {
    Samples x =
        Samples.of(
            band.x().size(),
            i ->
                Double.isFinite(band.low().get(i) + band.high().get(i))
                    ? band.x().get(i)
                    : Double.NaN);
    List<double[]> lows = Trace.of(projection, x, band.low());
    List<double[]> highs = Trace.of(projection, x, band.high());
    List<double[]> areas = new ArrayList<>();
    for (int i = 0; i < lows.size(); i++) {
      double[] high = highs.get(i);
      int last = high.length - 2;
      areas.add(
          joined(
              lows.get(i),
              Outlines.through(
                  high.length / 2, n -> new Spot(high[last - 2 * n], high[last - 2 * n + 1]))));
    }
    sheet.add(new Shape.Fills(areas, Sheet.tint(band.ink().rgb(sheet.theme()), 0.2)));
  }

  private void bars(Bars bars) {
    List<double[]> outlines = new ArrayList<>();
    for (int i = 0; i < bars.values().size(); i++) {
      double value = bars.values().get(i);
      if (new Spot(bars.positions().get(i), value).finite()) {
        Box box = bar(projection, bars, i);
        outlines.add(box.outline());
        if (bars.horizontal() && box.height() >= THINNEST_LABELLED) {
          labels.add(Numerals.of(value), new Spot(box.right(), box.middleY()), 3, Ink.STRONG, 0);
        }
      }
    }
    sheet.add(new Shape.Fills(outlines, Sheet.tint(bars.ink().rgb(sheet.theme()), 0.85)));
  }

  static Box bar(Projection projection, Bars bars, int index) {
    double from = bars.positions().get(index) - bars.width() / 2;
    double to = from + bars.width();
    double value = bars.values().get(index);
    Spot a = bars.horizontal() ? projection.toPage(0, from) : projection.toPage(from, 0);
    Spot b = bars.horizontal() ? projection.toPage(value, to) : projection.toPage(to, value);
    Box box =
        new Box(
            Math.min(a.x(), b.x()),
            Math.min(a.y(), b.y()),
            Math.abs(a.x() - b.x()),
            Math.abs(a.y() - b.y()));
    double slim = Math.max(0, box.height() - 28) / 2;
    return bars.horizontal()
        ? box.inset(0, slim, 0, slim)
        : new Box(box.left() + 0.5, box.top(), Math.max(1, box.width() - 1), box.height());
  }

  private void arrows(Arrows layer) {
    List<double[]> lines = new ArrayList<>();
    for (Arrows.Arrow arrow : layer.arrows()) {
      if (Double.isFinite(arrow.fromX() + arrow.fromY() + arrow.toX() + arrow.toY())) {
        Spot from = projection.toPage(arrow.fromX(), arrow.fromY());
        Spot to = projection.toPage(arrow.toX(), arrow.toY());
        lines.add(Outlines.line(from, to));
        if (layer.arrows().size() <= MOST_LABELLED) {
          double heading = Math.atan2(to.y() - from.y(), to.x() - from.x());
          labels.add(arrow.label(), to, 3, Ink.STRONG, heading);
        }
        if (!layer.heads() && from.distance(to) < layer.pen().width()) {
          sheet.disc(to, layer.pen().width(), sheet.colour(layer.pen().ink()));
        }
      }
    }
    if (layer.heads()) {
      Glyphs.arrows(sheet, layer.pen(), lines);
    } else {
      sheet.stroke(lines, layer.pen());
    }
  }

  private void dots(Dots layer) {
    boolean few = layer.dots().size() <= MOST_LABELLED;
    double largest = few ? Math.clamp(projection.plane().box().height() / 22, 7, 13) : 5;
    int colour = Sheet.tint(layer.ink().rgb(sheet.theme()), few ? 0.7 : 0.35);
    Spot origin = projection.toPage(0, 0);
    Set<Spot> drawn = new HashSet<>();
    for (Dots.Dot dot : layer.dots()) {
      if (Double.isFinite(dot.x() + dot.y() + dot.weight())) {
        Spot spot = projection.toPage(dot.x(), dot.y());
        double radius = Math.max(2, largest * Math.sqrt(Math.clamp(dot.weight(), 0, 1)));
        if (few || drawn.add(new Spot(Math.rint(spot.x()), Math.rint(spot.y())))) {
          sheet.disc(spot, radius, colour);
        }
        if (few) {
          double heading = Math.atan2(spot.y() - origin.y(), spot.x() - origin.x());
          labels.add(dot.label(), spot, radius + 1, Ink.STRONG, heading);
        }
      }
    }
  }

  private void mark(Mark mark) {
    if (new Spot(mark.x(), mark.y()).finite()) {
      Spot spot = projection.toPage(mark.x(), mark.y());
      Glyphs.symbols(sheet, mark.symbol(), mark.ink(), List.of(spot), 5);
      labels.add(mark.label(), spot, 8, Ink.STRONG, DOWN_RIGHT);
    }
  }

  private void rule(Rule rule) {
    if (!Double.isFinite(rule.value())) {
      return;
    }
    double[] line =
        rule.constantX() ? projection.alongX(rule.value()) : projection.alongY(rule.value());
    if (rule.constantX() && projection instanceof Round) {
      Glyphs.arrows(sheet, rule.pen(), List.of(line));
    } else {
      sheet.stroke(List.of(line), rule.pen());
    }
  }

  private void cursor(Cursor cursor) {
    if (!new Spot(cursor.x(), cursor.y()).finite()) {
      return;
    }
    Pen pen = Pen.of(Ink.STRONG).thin();
    switch (projection) {
      case Straight plane -> {
        double[] line = plane.alongX(cursor.x());
        sheet.stroke(List.of(line), Sheet.tint(sheet.theme().paper(), 0.5), 3);
        sheet.stroke(List.of(line), sheet.colour(Ink.STRONG), 1);
        Glyphs.handle(sheet, new Spot(line[0], line[1]));
      }
      case Round round when !round.map() -> {
        sheet.stroke(
            List.of(round.alongX(cursor.x())), Sheet.tint(Ink.STRONG.rgb(sheet.theme()), 0.4), 1);
        Glyphs.arrow(
            sheet,
            pen.width(2),
            round.at(cursor.x(), 1),
            round.beyond(cursor.x(), -Math.min(34, round.radius() / 3)));
        Glyphs.handle(sheet, round.at(cursor.x(), 1));
      }
      case Round disc -> Glyphs.handle(sheet, disc.toPage(cursor.x(), cursor.y()));
    }
  }

  private static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
