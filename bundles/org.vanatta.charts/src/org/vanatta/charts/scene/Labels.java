package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.charts.Ink;

/**
 * Puts words beside points, where they cover no other words. Those that find no room are left out.
 */
final class Labels {
  private record Wish(String text, Spot spot, double clearance, Ink ink, double heading) {}

  /** More labels than this hide the data. */
  private static final int MOST = 40;

  private static final int[] EIGHTHS = {0, 1, -1, 2, -2, 3, -3, 4};

  private final List<Wish> wishes = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  /** Asks for a label, best in the direction {@code heading}, in radians on the page. */
  void add(String text, Spot spot, double clearance, Ink ink, double heading) {
    if (!text.isEmpty()) {
      wishes.add(new Wish(text, spot, clearance, ink, heading));
    }
  }

  /** Draws the labels. Those of the upper layers choose first. */
  void draw(Sheet sheet, Box room) {
    for (Wish wish : wishes.reversed()) {
      if (taken.size() < MOST && room.contains(wish.spot().x(), wish.spot().y())) {
        place(sheet, room, wish);
      }
    }
  }

  private void place(Sheet sheet, Box room, Wish wish) {
    String text = sheet.fit(wish.text(), Face.SMALL, room.width() * 0.7);
    double width = sheet.width(text, Face.SMALL) + 6;
    double height = Face.SMALL.lineHeight() - 1;
    for (int eighth : EIGHTHS) {
      double dx = Math.cos(wish.heading() + eighth * Math.PI / 4);
      double dy = Math.sin(wish.heading() + eighth * Math.PI / 4);
      double x = wish.spot().x() + dx * wish.clearance() + Math.clamp(1.5 * dx, -1, 1) * width / 2;
      double y = wish.spot().y() + dy * wish.clearance() + Math.clamp(1.5 * dy, -1, 1) * height / 2;
      Box box = new Box(x - width / 2, y - height / 2, width, height);
      if (room.contains(box.left(), box.top())
          && room.contains(box.right(), box.bottom())
          && taken.stream().noneMatch(box::overlaps)) {
        taken.add(box);
        sheet.plate(box, Sheet.tint(sheet.theme().paper(), 0.82));
        sheet.text(text, x, y, Sheet.MIDDLE, Face.SMALL, wish.ink());
        return;
      }
    }
  }
}
