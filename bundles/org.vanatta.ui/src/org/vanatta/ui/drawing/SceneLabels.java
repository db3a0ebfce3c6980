package org.vanatta.ui.drawing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.charts.Ink;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Vec3;
import org.vanatta.ui.preferences.Preferences;

/**
 * Writes the numbers of the dipoles and the values of the lines, where they cover no other words.
 */
final class SceneLabels {
  private static final int MOST_LABELLED_LINES = 3;
  private static final int MOST_NUMBERS = 200;
  private static final int MOST_SELECTED = 16;

  private final Sheet sheet;
  private final Scene scene;
  private final Projection view;

  /** The pixels of the longest wire when seen from the side. */
  private final double wireSize;

  SceneLabels(Sheet sheet, Scene scene) {
    this.sheet = sheet;
    this.scene = scene;
    view = sheet.view();
    wireSize = scene.longest() * view.scale();
  }

  /** The selected dipoles have the first claim to room. */
  void paint(Set<Integer> selected) {
    List<Element> elements = scene.assembly().elements();
    selected.stream()
        .filter(index -> index < elements.size())
        .limit(MOST_SELECTED)
        .forEach(index -> number(elements.get(index), Ink.STRONG));
    if (Preferences.numbersDipoles()
        && wireSize > 14
        && (scene.isRow() || wireSize > (scene.isFlat() ? 44 : 110) || elements.size() <= 12)) {
      numberAll(elements, selected);
    }
    if (scene.isRow()
        && scene.cables().size() <= MOST_LABELLED_LINES
        && wireSize > 34
        && !scene.hasGround()) {
      labelLines();
    }
  }

  /** All dipoles get their numbers, or none if one would cover another. */
  private void numberAll(List<Element> elements, Set<Integer> selected) {
    List<Element> inSight =
        elements.stream()
            .filter(it -> numberBox(it).intersects(0, 0, sheet.size().x, sheet.size().y))
            .limit(MOST_NUMBERS)
            .toList();
    if (inSight.size() < MOST_NUMBERS && !overlap(inSight.stream().map(this::numberBox).toList())) {
      inSight.stream()
          .filter(it -> !selected.contains(it.index()))
          .forEach(it -> number(it, Ink.MUTED));
    }
  }

  private static boolean overlap(List<Rectangle> boxes) {
    return IntStream.range(0, boxes.size())
        .anyMatch(i -> boxes.subList(0, i).stream().anyMatch(boxes.get(i)::intersects));
  }

  private Rectangle numberBox(Element element) {
    int width = 7 * Integer.toString(element.number()).length();
    if (!scene.isFlat()) {
      Vec3 centre = element.wire().centre();
      double outwards =
          Math.atan2(
              view.y(centre) - view.y(scene.centre()), view.x(centre) - view.x(scene.centre()));
      return new Rectangle(
          (int) (view.x(centre) + 20 * Math.cos(outwards)) - width / 2,
          (int) (view.y(centre) + 16 * Math.sin(outwards)) - 5,
          width,
          11);
    }
    Vec3 a = element.wire().pointAt(0);
    Vec3 b = element.wire().pointAt(1);
    Vec3 top = view.y(a) < view.y(b) ? a : b;
    int x = (int) view.x(top) + (scene.isRow() ? -width / 2 : -width - 5);
    return new Rectangle(x, (int) view.y(top) - (scene.isRow() ? 17 : 4), width, 11);
  }

  private void number(Element element, Ink ink) {
    Rectangle box = numberBox(element);
    sheet.label(
        Integer.toString(element.number()), box.x + box.width / 2.0, box.y + box.height / 2.0, ink);
  }

  /** Equal lines share the label under the lowest of them, where it crosses no other. */
  private void labelLines() {
    Map<String, Vec3> places = new HashMap<>();
    Comparator<Vec3> lower = Comparator.comparingDouble(view::y);
    for (Scene.Cable cable : scene.cables()) {
      WiredLine line = cable.line();
      places.merge(
          Numbers.significant(line.length(), 3) + " λ, " + Numbers.significant(line.z0(), 3) + " Ω",
          IntStream.rangeClosed(4, 16)
              .mapToObj(step -> cable.at(step / 20.0))
              .max(lower)
              .orElseThrow(),
          BinaryOperator.maxBy(lower));
    }
    places.forEach((words, at) -> sheet.label(words, view.x(at), view.y(at) + 12, Ink.MUTED));
  }
}
