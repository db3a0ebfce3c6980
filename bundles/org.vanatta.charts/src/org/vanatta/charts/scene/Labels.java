package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vanatta.charts.Ink;

/**
 * Puts words beside points, where they cover no other words and as little of the curves as can be.
 * Those that find no room are left out.
 */
final class Labels {
  private record Wish(String text, Spot spot, double clearance, Ink ink, double heading) {}

  /** More labels than this hide the data. */
  private static final int MOST = 40;

  private static final int[] EIGHTHS = {0, 1, -1, 2, -2, 3, -3, 4};

  private final List<Wish> wishes = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();
  private final List<double[]> curves = new ArrayList<>();

  void avoid(List<double[]> paths) {
    curves.addAll(paths);
  }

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
    IntStream.of(EIGHTHS)
        .mapToObj(eighth -> beside(wish, wish.heading() + eighth * Math.PI / 4, width, height))
        .filter(
            box -> room.contains(box.left(), box.top()) && room.contains(box.right(), box.bottom()))
        .filter(box -> taken.stream().noneMatch(box::overlaps))
        .min(Comparator.comparingInt(this::covered))
        .ifPresent(
            box -> {
              taken.add(box);
              sheet.plate(box, Sheet.tint(sheet.theme().paper(), 0.82));
              sheet.text(text, box.middleX(), box.middleY(), Sheet.MIDDLE, Face.SMALL, wish.ink());
            });
  }

  private static Box beside(Wish wish, double heading, double width, double height) {
    double dx = Math.cos(heading);
    double dy = Math.sin(heading);
    double x = wish.spot().x() + dx * wish.clearance() + Math.clamp(1.5 * dx, -1, 1) * width / 2;
    double y = wish.spot().y() + dy * wish.clearance() + Math.clamp(1.5 * dy, -1, 1) * height / 2;
    return new Box(x - width / 2, y - height / 2, width, height);
  }

  /** How many points of the curves lie under a box. */
  private int covered(Box box) {
    int count = 0;
    for (double[] path : curves) {
      for (int i = 0; i < path.length; i += 2) {
        count += box.contains(path[i], path[i + 1]) ? 1 : 0;
      }
    }
    return count;
  }
}
