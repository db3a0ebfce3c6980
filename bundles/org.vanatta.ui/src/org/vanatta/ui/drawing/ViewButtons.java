package org.vanatta.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vanatta.charts.Ink;

/** The words in the corner of a drawing that choose a standard view. */
final class ViewButtons {
  private static final List<String> NAMES = List.of("3-D", "Top", "Front", "Side");

  private final List<Rectangle> boxes = new ArrayList<>();

  static List<String> names() {
    return NAMES;
  }

  /** The camera of a view, where none stands for the one that suits the scene. */
  static Optional<Camera> camera(int index) {
    return index == 0
        ? Optional.empty()
        : Optional.of(List.of(Camera.TOP, Camera.FRONT, Camera.SIDE).get(index - 1));
  }

  void paint(Sheet sheet, Optional<Camera> chosen) {
    boxes.clear();
    int right = sheet.size().x - 4;
    for (int i = NAMES.size() - 1; i >= 0; i--) {
      Point extent = sheet.extent(NAMES.get(i));
      Rectangle box = new Rectangle(right - extent.x - 10, 3, extent.x + 10, extent.y + 4);
      right = box.x;
      boxes.addFirst(box);
      boolean on = camera(i).equals(chosen);
      if (on) {
        sheet.gc().setBackground(sheet.look().tint(Ink.BLUE, 0.14));
        sheet.gc().fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
      }
      sheet.write(NAMES.get(i), box, on ? Ink.BLUE : Ink.MUTED);
    }
  }

  OptionalInt at(int x, int y) {
    return IntStream.range(0, boxes.size()).filter(i -> boxes.get(i).contains(x, y)).findFirst();
  }
}
