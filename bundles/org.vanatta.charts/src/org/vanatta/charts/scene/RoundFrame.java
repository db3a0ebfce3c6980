package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.charts.Axis;
import org.vanatta.charts.DiscMap;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.PolarChart;

/** Lays out and draws polar charts and maps on a disc. */
final class RoundFrame {
  private static final double SIDE = 36;
  private static final double ABOVE = 21;

  private final Sheet sheet;
  private final Viewpoint viewpoint;

  RoundFrame(Sheet sheet, Viewpoint viewpoint) {
    this.sheet = sheet;
    this.viewpoint = viewpoint;
  }

  Round paint(PolarChart chart, Box room) {
    Span levels = Span.of(chart.level(), Extents.y(chart.layers()));
    Box box = room.inset(0, 0, 0, Face.NORMAL.lineHeight());
    Round round =
        new Round(plane(box, chart.half()), levels, !chart.isAzimuth(), chart.half(), false);
    Ticks rings = Ticks.of(chart.level(), levels, round.radius() / 18);
    sheet.clipped(
        box,
        () -> {
          sheet.fill(round.ring(1), Sheet.opaque(sheet.theme().panel()));
          sheet.hairlines(web(round, rings), sheet.theme().grid());
          List<double[]> rim = new ArrayList<>(List.of(round.ring(1)));
          if (round.compass()) {
            rim.add(Outlines.line(round.at(-90, 1), round.at(90, 1)));
          }
          sheet.hairlines(rim, sheet.theme().frame());
          int first = chart.half() ? -90 : chart.isAzimuth() ? 0 : -179;
          angles(round, first, chart.half() ? 90 : first + 359);
        });
    LayerPainter.paint(sheet, round, chart.layers(), viewpoint);
    sheet.clipped(box, () -> levels(round, rings));
    double y =
        Math.min(room.bottom() - 8, round.at(0, 0).y() + (chart.half() ? 28 : round.radius() + 30));
    String title = chart.level().title() + " against " + chart.angle().label();
    axisTitle(title, room, viewpoint.zoom() == null ? y : room.bottom() - 8);
    return round;
  }

  Round paint(DiscMap map, Box room) {
    Shading shading = new Shading(map.cells());
    Box rows = room.inset(0, 0, 0, Face.NORMAL.lineHeight());
    double bar = shading.barWidth(sheet, rows.height() - 2 * ABOVE);
    double spare = Math.max(0, rows.width() - bar - rows.height() - 2 * (SIDE - ABOVE)) / 2;
    Box box = rows.inset(spare, 0, spare + bar, 0);
    Span outward = Span.of(map.outward().from(0), map.cells().y().stream());
    Round round = new Round(plane(box, false), outward, false, false, true);
    Ticks rings = Ticks.of(map.outward(), outward, 3);
    shading.paint(sheet, round);
    sheet.clipped(
        box,
        () -> {
          sheet.stroke(web(round, rings), Sheet.tint(0xFFFFFF, 0.25), 1);
          sheet.stroke(List.of(round.ring(1)), Sheet.opaque(sheet.theme().frame()), 1.5);
          angles(round, 0, 359);
          for (double value : rings.values()) {
            if (value > outward.from() && value < outward.to()) {
              tag(map.outward().format(value), round.toPage(247.5, value));
            }
          }
        });
    LayerPainter.paint(sheet, round, map.layers(), viewpoint);
    shading.paintBar(
        sheet, box.right() - 6, box.top() + ABOVE, Math.max(1, box.height() - 2 * ABOVE));
    axisTitle(
        map.outward().label() + " outwards, " + map.around().label() + " around",
        room,
        room.bottom() - 8);
    return round;
  }

  private void axisTitle(String title, Box room, double y) {
    sheet.text(
        sheet.fit(title, Face.NORMAL, room.width()),
        room.middleX(),
        y,
        Sheet.MIDDLE,
        Face.NORMAL,
        Ink.STRONG);
  }

  /** A plane whose unit circle leaves room for the angles around it. */
  private Straight plane(Box box, boolean half) {
    double tall = half ? box.height() - 2 * ABOVE : box.height() / 2 - ABOVE;
    double radius = Math.max(8, Math.min(box.width() / 2 - SIDE, tall));
    double x = 1 + SIDE / radius;
    double y = 1 + ABOVE / radius;
    return Straight.square(
        box, viewpoint.window(new Window(new Span(-x, x), new Span(half ? 1 - y : -y, y))));
  }

  private static int spokeStep(Round round) {
    return round.radius() < 55 ? 45 : round.radius() > 260 ? 15 : 30;
  }

  private static List<double[]> web(Round round, Ticks rings) {
    List<double[]> lines = new ArrayList<>();
    for (double value : rings.values()) {
      lines.add(round.alongY(value));
    }
    for (int angle = -90; angle <= (round.half() ? 90 : 269); angle += spokeStep(round)) {
      lines.add(round.alongX(angle));
    }
    return lines;
  }

  private void angles(Round round, int from, int to) {
    int step = spokeStep(round);
    Spot centre = round.at(0, 0);
    for (int angle = Math.ceilDiv(from, step) * step; angle <= to; angle += step) {
      Spot spot = round.beyond(angle, 9);
      double across = (spot.x() - centre.x()) / (round.radius() + 9);
      double up = (spot.y() - centre.y()) / (round.radius() + 9);
      sheet.text(
          Numerals.withUnit(angle, Axis.DEGREES),
          spot.x(),
          spot.y() + 4 * up,
          Math.clamp(0.5 - 0.7 * across, 0, 1),
          Face.SMALL,
          Ink.MUTED);
    }
  }

  private void levels(Round round, Ticks rings) {
    double[] values = rings.values();
    double pitch = round.radius() * rings.step() / round.radial().length();
    int every = round.half() ? (int) Math.ceil((rings.widest(sheet) + 5) / pitch) : 1;
    for (int i = values.length - 1; i >= 0; i -= every) {
      String label = rings.label(values[i]);
      if (round.half()) {
        Spot spot = round.toPage(90, values[i]);
        sheet.text(label, spot.x(), spot.y() + 12, Sheet.MIDDLE, Face.SMALL, Ink.MUTED);
      } else if (round.radial().share(values[i]) > 0.1) {
        tag(label, round.toPage(round.compass() ? 195 : 255, values[i]));
      }
    }
  }

  private void tag(String text, Spot spot) {
    double width = sheet.width(text, Face.SMALL) + 4;
    sheet.plate(
        new Box(spot.x() - width / 2, spot.y() - 6.5, width, 13),
        Sheet.tint(sheet.theme().paper(), 0.8));
    sheet.text(text, spot.x(), spot.y(), Sheet.MIDDLE, Face.SMALL, Ink.MUTED);
  }
}
