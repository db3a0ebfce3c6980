package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Pick;

/**
 * What a chart says about one place.
 *
 * @param spot where that place is on the page
 */
public record Readout(Pick pick, Spot spot, List<Line> lines) {
  /** A line of text, with the colour of the layer that it speaks of. */
  public record Line(String text, @Nullable Ink ink) {
    static Line of(String text) {
      return new Line(text, null);
    }

    static Line of(Axis axis, double value) {
      return of((axis.label().isEmpty() ? "" : axis.label() + ": ") + axis.format(value));
    }
  }

  private static final double WIDEST = 400;

  public Readout {
    lines = List.copyOf(lines);
  }

  static Readout ofCell(Cells cells, int index, int layer, Axis x, Axis y, Spot spot) {
    int columns = cells.x().size();
    Pick pick =
        new Pick(cells.x().get(index % columns), cells.y().get(index / columns), layer, "", index);
    List<Line> lines = new ArrayList<>();
    lines.add(Line.of(cells.scale(), cells.values().get(index)));
    lines.add(Line.of(x, pick.x()));
    lines.add(Line.of(y, pick.y()));
    addNote(lines, cells.notes().getOrDefault(index, ""));
    return new Readout(pick, spot, lines);
  }

  static void addNote(List<Line> lines, String note) {
    note.lines().map(Line::of).forEach(lines::add);
  }

  /** All of it on one line, for a screen reader. */
  public String text() {
    return lines.stream().map(Line::text).collect(Collectors.joining("; "));
  }

  /** A ring on the place, and a card beside it that stays on the page. */
  public List<Shape> shapes(Page page) {
    Sheet sheet = new Sheet(page);
    List<Line> rows = new ArrayList<>();
    for (Line line : lines) {
      sheet
          .wrap(line.text(), Face.SMALL, Math.min(WIDEST, page.width() - 36), 12)
          .forEach(text -> rows.add(new Line(text, line.ink())));
    }
    double width =
        16
            + rows.stream()
                .mapToDouble(r -> sheet.width(r.text(), Face.SMALL) + (r.ink() == null ? 0 : 12))
                .max()
                .orElse(0);
    double height = 8 + rows.size() * Face.SMALL.lineHeight();
    double left = spot.x() + 14 + width < page.width() ? spot.x() + 14 : spot.x() - 14 - width;
    double top =
        Math.min(
            spot.y() - height - 10 > 0 ? spot.y() - height - 10 : spot.y() + 12,
            page.height() - height - 2);
    Box card =
        new Box(
            Math.rint(Math.max(2, left)), Math.rint(Math.max(2, top)), Math.ceil(width), height);
    if (pick.index() >= 0) {
      Glyphs.symbols(sheet, Pen.Symbol.RING, Ink.STRONG, List.of(spot), 4);
    }
    sheet.plate(card.inset(-1, 1, -2, -3), Sheet.tint(0, 0.08));
    sheet.plate(card.grown(1), Sheet.opaque(page.theme().frame()));
    sheet.plate(card, Sheet.opaque(page.theme().paper()));
    double y = card.top() + 4 + Face.SMALL.lineHeight() / 2;
    for (Line row : rows) {
      Ink ink = row.ink();
      if (ink != null) {
        sheet.disc(new Spot(card.left() + 12, y), 3.5, sheet.colour(ink));
      }
      sheet.text(
          row.text(), card.left() + (ink == null ? 8 : 20), y, Sheet.START, Face.SMALL, Ink.STRONG);
      y += Face.SMALL.lineHeight();
    }
    return sheet.shapes();
  }
}
