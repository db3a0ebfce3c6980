package org.vanatta.charts.scene;

import java.util.List;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pick;

/** Words on a chart that are not data: its caption, its warnings and its state. */
public final class Notices {
  private static final double LINE = Face.SMALL.lineHeight() - 1;

  private static final double SIGN = 20;
  private static final double DETAIL_STEP = 40;

  private Notices() {}

  /** A page with nothing but a message in its middle. */
  public static List<Shape> message(Page page, String message) {
    Sheet sheet = new Sheet(page);
    sheet.fill(page.box().outline(), Sheet.opaque(page.theme().paper()));
    List<String> lines =
        message
            .lines()
            .flatMap(
                part -> sheet.wrap(part, Face.NORMAL, Math.min(440, page.width() - 32), 8).stream())
            .toList();
    double pitch = Face.NORMAL.lineHeight() + 1;
    for (int i = 0; i < lines.size(); i++) {
      double y = page.height() / 2 + pitch * (i - (lines.size() - 1) / 2.0);
      sheet.text(lines.get(i), page.width() / 2, y, Sheet.MIDDLE, Face.NORMAL, Ink.MUTED);
    }
    return sheet.shapes();
  }

  /** A veil over the page, and the reason why what lies under it is out of date. */
  public static List<Shape> veil(Page page, String reason) {
    Sheet sheet = new Sheet(page);
    sheet.fill(page.box().outline(), Sheet.tint(page.theme().paper(), 0.55));
    List<String> lines = sheet.wrap(reason, Face.SMALL, page.width() - 56, 3);
    double width = 32 + lines.stream().mapToDouble(l -> sheet.width(l, Face.SMALL)).max().orElse(0);
    banner(sheet, new Box((page.width() - width) / 2, 6, width, 0), lines, Ink.ORANGE);
    return sheet.shapes();
  }

  /** A quiet remark in the bottom right corner. */
  public static List<Shape> hint(Page page, String text) {
    Sheet sheet = new Sheet(page);
    double width = sheet.width(text, Face.SMALL) + 12;
    Box box = new Box(page.width() - width - 3, page.height() - 20, width, 17);
    sheet.plate(box, Sheet.opaque(page.theme().grid()));
    sheet.text(text, box.middleX(), box.middleY(), Sheet.MIDDLE, Face.SMALL, Ink.STRONG);
    return sheet.shapes();
  }

  /** Where the sign stands that offers a chart's explanation. */
  public static Box infoSign(Page page) {
    return new Box(page.width() - SIGN - 2, page.titled() ? 4 : 0, SIGN, SIGN);
  }

  /** The sign, and if it is open the explanation under it. */
  public static List<Shape> info(Page page, String explanation, boolean open) {
    Sheet sheet = new Sheet(page);
    Box sign = infoSign(page);
    Spot middle = new Spot(sign.middleX(), sign.middleY());
    int colour = sheet.colour(open ? Ink.BLUE : Ink.MUTED);
    sheet.stroke(List.of(Outlines.polygon(middle, 6.5, 32)), colour, 1.1);
    sheet.fill(new Box(middle.x() - 0.8, middle.y() - 1, 1.6, 4.5).outline(), colour);
    sheet.disc(new Spot(middle.x(), middle.y() - 3), 1, colour);
    if (open) {
      Readout card =
          new Readout(
              Pick.at(0, 0),
              new Spot(page.width() + 10, middle.y()),
              explanation.lines().map(Readout.Line::of).toList());
      card.shapes(page).forEach(sheet::add);
    }
    return sheet.shapes();
  }

  /** Draws a caption at the top of the room, and returns what is left. */
  static Box caption(Sheet sheet, Caption caption, Box room) {
    double y = room.top();
    double width = room.width() - (caption.explanation().isEmpty() ? 0 : SIGN);
    if (sheet.page().titled() && !caption.title().isEmpty()) {
      String title = sheet.fit(caption.title(), Face.BOLD, width);
      sheet.text(
          title, room.left(), y + Face.BOLD.lineHeight() / 2, Sheet.START, Face.BOLD, Ink.STRONG);
      y += Face.BOLD.lineHeight() + 1;
    }
    int most = room.height() < 260 ? 2 : 3;
    if (!caption.detail().isEmpty()) {
      for (String line : sheet.wrap(caption.detail(), Face.SMALL, width, most)) {
        sheet.text(line, room.left(), y + LINE / 2, Sheet.START, Face.SMALL, Ink.MUTED);
        y += LINE;
      }
      y += 2;
    }
    for (String warning : caption.warnings()) {
      List<String> lines = sheet.wrap(warning, Face.SMALL, room.width() - 32, most);
      y += banner(sheet, new Box(room.left(), y, room.width(), 0), lines, Ink.RED) + 3;
    }
    return room.inset(0, y - room.top(), 0, 0);
  }

  /** What the detail of an untitled chart leaves of its line, where height is scarce. */
  static Box besideCaption(Sheet sheet, Caption caption, Box room) {
    boolean offered = !sheet.page().titled() && !caption.detail().isEmpty();
    // Steps keep the legend from changing its place whenever a figure gains a digit.
    double taken = DETAIL_STEP * Math.ceil(sheet.width(caption.detail(), Face.SMALL) / DETAIL_STEP);
    double width = offered ? Math.max(0, room.width() - taken - SIGN) : 0;
    return new Box(room.left() + taken, room.top(), width, LINE);
  }

  private static double banner(Sheet sheet, Box place, List<String> lines, Ink ink) {
    Box box = new Box(place.left(), place.top(), place.width(), lines.size() * LINE + 6);
    sheet.plate(box, Sheet.opaque(sheet.theme().paper()));
    sheet.plate(box, Sheet.tint(ink.rgb(sheet.theme()), 0.2));
    Spot sign = new Spot(box.left() + 13, box.top() + 12.5);
    sheet.fill(Outlines.polygon(sign, 7.5, 3), sheet.colour(ink));
    sheet.stroke(
        List.of(
            new double[] {sign.x(), sign.y() - 4, sign.x(), sign.y()},
            new double[] {sign.x(), sign.y() + 1.2, sign.x(), sign.y() + 2.6}),
        Sheet.opaque(sheet.theme().paper()),
        1.4);
    for (int i = 0; i < lines.size(); i++) {
      sheet.text(
          lines.get(i),
          box.left() + 25,
          box.top() + 3 + LINE * (i + 0.5),
          Sheet.START,
          Face.SMALL,
          Ink.STRONG);
    }
    return box.height();
  }
}
