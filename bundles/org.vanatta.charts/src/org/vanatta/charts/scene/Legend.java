package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.vanatta.charts.Rule;

/** The names of the layers, each behind a sample of how it is drawn. */
final class Legend {
  private static final double SAMPLE = 18;
  private static final double LEAD = SAMPLE + 5;
  private static final double GAP = 12;
  private static final double ROW = Face.SMALL.lineHeight();

  private final Sheet sheet;
  private final Viewpoint viewpoint;
  private final List<Layer> entries;
  private final Map<String, Box> places = new LinkedHashMap<>();

  Legend(Sheet sheet, List<Layer> layers, Viewpoint viewpoint) {
    this.sheet = sheet;
    this.viewpoint = viewpoint;
    Map<String, Layer> named = new LinkedHashMap<>();
    layers.stream().filter(l -> !l.name().isEmpty()).forEach(l -> named.putIfAbsent(l.name(), l));
    entries = List.copyOf(named.values());
  }

  static Ink ink(Layer layer) {
    return switch (layer) {
      case Curve curve -> curve.pen().ink();
      case Arrows arrows -> arrows.pen().ink();
      case Rule rule -> rule.pen().ink();
      case Band band -> band.ink();
      case Bars bars -> bars.ink();
      case Dots dots -> dots.ink();
      case Mark mark -> mark.ink();
      case Cells cells -> Ink.STRONG;
      case Cursor cursor -> Ink.STRONG;
    };
  }

  /** The name whose entry is at a place. */
  Optional<String> nameAt(Spot spot) {
    return places.entrySet().stream()
        .filter(e -> e.getValue().contains(spot.x(), spot.y()))
        .map(e -> e.getKey())
        .findFirst();
  }

  /** Draws the legend against the right end of one line, and tells whether it fits there. */
  boolean paintWithin(Box line) {
    double length =
        entries.stream().mapToDouble(e -> width(e, Double.POSITIVE_INFINITY) + GAP).sum() - GAP;
    if (length > line.width() - GAP) {
      return false;
    }
    List<Box> boxes = flow(new Box(line.right() - length, line.top(), length + 1, ROW), length);
    for (int i = 0; i < boxes.size(); i++) {
      entry(entries.get(i), boxes.get(i));
    }
    return true;
  }

  /**
   * Draws the legend above the plot, or beside a round one if that leaves it larger.
   *
   * @param aspect the width over the height that the plot needs, or 0 if it fills any box
   * @return the room that is left
   */
  Box paint(Box room, double aspect) {
    if (entries.isEmpty()) {
      return room;
    }
    List<Box> rows = flow(room, room.width());
    Box below = room.inset(0, rows.getLast().bottom() - room.top() + 1, 0, 0);
    double column = entries.stream().mapToDouble(e -> width(e, room.width() * 0.4)).max().orElse(0);
    Box beside = room.inset(column + 6, 0, 0, 0);
    if (aspect > 0
        && entries.size() * ROW <= room.height()
        && size(beside, aspect) > size(below, aspect)) {
      for (int i = 0; i < entries.size(); i++) {
        entry(entries.get(i), new Box(room.left(), room.top() + i * ROW, column, ROW));
      }
      return beside;
    }
    double limit = room.top() + Math.max(2 * ROW, room.height() * 0.3);
    int fitting = (int) rows.stream().filter(box -> box.bottom() <= limit).count();
    for (int i = 0; i < fitting; i++) {
      Box box = rows.get(i);
      if (i == fitting - 1 && fitting < entries.size()) {
        sheet.text(
            "+" + (entries.size() - i) + " more",
            box.left(),
            box.middleY(),
            Sheet.START,
            Face.SMALL,
            Ink.MUTED);
      } else {
        entry(entries.get(i), box);
      }
    }
    return room.inset(0, rows.get(fitting - 1).bottom() - room.top() + 1, 0, 0);
  }

  private static double size(Box box, double aspect) {
    return Math.min(box.width() / aspect, box.height());
  }

  private double width(Layer entry, double most) {
    return Math.min(most, LEAD + Math.ceil(sheet.width(entry.name(), Face.SMALL)) + 1);
  }

  private List<Box> flow(Box room, double widest) {
    List<Box> boxes = new ArrayList<>();
    double x = room.left();
    double y = room.top();
    for (Layer entry : entries) {
      double width = width(entry, widest);
      if (x > room.left() && x + width > room.right()) {
        x = room.left();
        y += ROW;
      }
      boxes.add(new Box(x, y, width, ROW));
      x += width + GAP;
    }
    return boxes;
  }

  private void entry(Layer layer, Box box) {
    places.put(layer.name(), box);
    String name = sheet.fit(layer.name(), Face.SMALL, box.width() - LEAD);
    sample(
        layer, new Spot(box.left(), box.middleY()), new Spot(box.left() + SAMPLE, box.middleY()));
    sheet.text(name, box.left() + LEAD, box.middleY(), Sheet.START, Face.SMALL, Ink.STRONG);
    if (!viewpoint.shows(layer)) {
      sheet.fill(box.grown(1).outline(), Sheet.tint(sheet.theme().paper(), 0.68));
    }
  }

  private void sample(Layer layer, Spot from, Spot to) {
    List<Spot> middle = List.of(new Spot((from.x() + to.x()) / 2, from.y()));
    List<double[]> line = List.of(Outlines.line(from, to));
    Box swatch = new Box(from.x() + 2, from.y() - 5, SAMPLE - 4, 10);
    int rgb = ink(layer).rgb(sheet.theme());
    switch (layer) {
      case Curve curve -> {
        sheet.stroke(line, curve.pen());
        Glyphs.symbols(sheet, curve.pen().symbol(), curve.pen().ink(), middle, 3.4);
      }
      case Arrows arrows when arrows.heads() -> Glyphs.arrows(sheet, arrows.pen(), line);
      case Arrows segments -> sheet.stroke(line, segments.pen());
      case Rule rule -> sheet.stroke(line, rule.pen());
      case Band band -> sheet.fill(swatch.outline(), Sheet.tint(rgb, 0.3));
      case Bars bars -> sheet.fill(swatch.outline(), Sheet.tint(rgb, 0.85));
      case Dots dots -> sheet.disc(middle.get(0), 5, Sheet.tint(rgb, 0.7));
      case Mark mark -> Glyphs.symbols(sheet, mark.symbol(), mark.ink(), middle, 4);
      case Cursor cursor -> Glyphs.handle(sheet, middle.get(0));
      case Cells cells -> {
        // The colour bar explains them.
      }
    }
  }
}
