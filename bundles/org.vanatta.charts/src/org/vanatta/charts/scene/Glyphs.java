package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;

/** Symbols and arrows. */
final class Glyphs {
  private Glyphs() {}

  static void symbols(Sheet sheet, Pen.Symbol symbol, Ink ink, List<Spot> spots, double radius) {
    int colour = sheet.colour(ink);
    switch (symbol) {
      case NONE -> {}
      case DOT -> spots.forEach(spot -> sheet.disc(spot, radius, colour));
      case RING -> {
        List<double[]> rings = spots.stream().map(s -> Outlines.polygon(s, radius, 24)).toList();
        sheet.stroke(rings, Sheet.tint(sheet.theme().paper(), 0.85), radius * 0.8);
        sheet.stroke(rings, colour, radius * 0.42);
      }
      case DIAMOND -> polygons(sheet, spots, radius * 1.35, 4, colour);
      case TRIANGLE -> polygons(sheet, spots, radius * 1.4, 3, colour);
      case CROSS -> {
        List<double[]> arms = new ArrayList<>();
        double arm = radius * 0.9;
        for (Spot s : spots) {
          arms.add(new double[] {s.x() - arm, s.y() - arm, s.x() + arm, s.y() + arm});
          arms.add(new double[] {s.x() - arm, s.y() + arm, s.x() + arm, s.y() - arm});
        }
        sheet.stroke(arms, colour, radius * 0.45);
      }
    }
  }

  private static void polygons(
      Sheet sheet, List<Spot> spots, double radius, int corners, int colour) {
    List<double[]> paths = spots.stream().map(s -> Outlines.polygon(s, radius, corners)).toList();
    sheet.stroke(paths, Sheet.tint(sheet.theme().paper(), 0.85), 2);
    sheet.add(new Shape.Fills(paths, colour));
  }

  static void arrow(Sheet sheet, Pen pen, Spot from, Spot to) {
    arrows(sheet, pen, List.of(Outlines.line(from, to)));
  }

  /**
   * Arrows along two-point paths. A head shrinks with a short arrow, so that it never overshoots.
   */
  static void arrows(Sheet sheet, Pen pen, List<double[]> lines) {
    List<double[]> shafts = new ArrayList<>();
    List<double[]> heads = new ArrayList<>();
    for (double[] line : lines) {
      double length = Math.hypot(line[2] - line[0], line[3] - line[1]);
      if (length < 0.5) {
        continue;
      }
      double head = Math.min(5 + 2 * pen.width(), 0.7 * length) / length;
      double dx = (line[2] - line[0]) * head;
      double dy = (line[3] - line[1]) * head;
      double x = line[2] - dx;
      double y = line[3] - dy;
      shafts.add(new double[] {line[0], line[1], x + dx / 8, y + dy / 8});
      heads.add(
          new double[] {line[2], line[3], x - 0.4 * dy, y + 0.4 * dx, x + 0.4 * dy, y - 0.4 * dx});
    }
    sheet.stroke(shafts, pen);
    sheet.add(new Shape.Fills(heads, sheet.colour(pen.ink())));
  }

  /** What the user takes hold of to drag the cursor. */
  static void handle(Sheet sheet, Spot spot) {
    sheet.disc(spot, 6.5, Sheet.opaque(sheet.theme().paper()));
    sheet.disc(spot, 5, sheet.colour(Ink.STRONG));
    sheet.disc(spot, 2, Sheet.opaque(sheet.theme().paper()));
  }
}
