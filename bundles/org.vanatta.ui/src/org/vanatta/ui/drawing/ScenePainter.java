package org.vanatta.ui.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.analysis.assembly.WiredStub;
import org.vanatta.charts.Ink;
import org.vanatta.solver.Port;
import org.vanatta.solver.Reflector;
import org.vanatta.solver.Source;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;
import org.vanatta.ui.widgets.Look;

/** Paints the ground, the lines and the wires, with less detail the more there are. */
final class ScenePainter {
  private static final int DEPTH_LAYERS = 4;

  /** More lines would hide the dipoles; then only those of the chosen ones are drawn. */
  static final int MOST_LINES = 40;

  private static final int MOST_MARKED_LINES = 12;

  private final Sheet sheet;
  private final Scene scene;
  private final Set<Integer> selected;
  private final Projection view;
  private final Look look;

  /** The pixels of the longest wire when seen from the side. */
  private final double wireSize;

  ScenePainter(Sheet sheet, Scene scene, Set<Integer> selected) {
    this.sheet = sheet;
    this.scene = scene;
    this.selected = selected;
    view = sheet.view();
    look = sheet.look();
    wireSize = scene.longest() * view.scale();
  }

  void paint(int hovered) {
    if (scene.hasGround()) {
      paintGround();
    }
    paintHoops();
    paintLines();
    paintStubs();
    paintWires();
    Set<Integer> lit = new HashSet<>(selected);
    lit.add(hovered);
    sheet.stroke(
        look.ink(Ink.ORANGE),
        2.4,
        strokes ->
            scene.cables().stream()
                .filter(
                    it ->
                        lit.contains(it.line().from().wire())
                            || lit.contains(it.line().to().wire()))
                .limit(MOST_LINES)
                .forEach(it -> strokes.hanging(it.from(), it.to(), it.sag())));
    strokeWires(List.of(hovered), look.ink(Ink.SKY), thickness() + 2);
    strokeWires(selected, look.tint(Ink.PURPLE, 0.35), thickness() + 6);
    strokeWires(selected, look.ink(Ink.PURPLE), thickness() + 1);
    if (wireSize > 22 && scene.wires().size() <= 1024) {
      paintTerminals();
    }
    paintFeeds();
  }

  /** A generator is a circle with a wave in it. */
  private void paintFeeds() {
    Reflector reflector = scene.assembly().reflector();
    int radius = wireSize > 22 ? 7 : 2;
    for (Source source : reflector.network().sources()) {
      Vec3 point = scene.at(reflector.geometry().ports().get(source.port()));
      sheet.dot(view.x(point), view.y(point), radius, look.ink(Ink.RED));
      if (radius > 2) {
        sheet.dot(view.x(point), view.y(point), radius - 1, look.paper());
        sheet.sign("~", view.x(point), view.y(point), Ink.RED);
      }
    }
  }

  private double thickness() {
    return Math.clamp(wireSize / 9, 1, 4.5);
  }

  private void paintGround() {
    List<Vec3> corners = scene.groundCorners();
    sheet.gc().setBackground(look.tint(Ink.MUTED, 0.13));
    sheet
        .gc()
        .fillPolygon(
            corners.stream()
                .flatMapToInt(it -> IntStream.of((int) view.x(it), (int) view.y(it)))
                .toArray());
    sheet.stroke(
        look.frame(),
        1,
        strokes ->
            IntStream.range(0, 4)
                .forEach(i -> strokes.line(corners.get(i), corners.get((i + 1) % 4))));
    if (scene.wires().size() <= 1024) {
      // Shadows give the eye the height over the ground.
      sheet.stroke(
          look.tint(Ink.MUTED, 0.33),
          Math.min(2, thickness()),
          strokes ->
              scene
                  .wires()
                  .forEach(wire -> strokes.line(shadow(wire.pointAt(0)), shadow(wire.pointAt(1)))));
    }
  }

  private static Vec3 shadow(Vec3 point) {
    return new Vec3(point.x(), point.y(), 0);
  }

  private void paintHoops() {
    sheet.stroke(
        look.tint(Ink.MUTED, scene.hoops().size() > 8 ? 0.2 : 0.4),
        1,
        strokes -> {
          for (Hoop hoop : scene.hoops()) {
            for (int degrees = 0; degrees < 360; degrees += 6) {
              strokes.line(hoop.at(degrees), hoop.at(degrees + 6));
            }
          }
        });
  }

  private void paintLines() {
    List<Scene.Cable> cables = scene.cables();
    if (cables.size() > MOST_LINES) {
      return;
    }
    double strength = cables.size() <= MOST_MARKED_LINES ? 0.85 : 0.42;
    for (Scene.Cable cable : cables) {
      sheet.stroke(
          look.tint(Ink.ORANGE, strength),
          cables.size() <= MOST_MARKED_LINES ? 1.6 : 1,
          strokes -> strokes.hanging(cable.from(), cable.to(), cable.sag()));
    }
    if (cables.size() <= MOST_MARKED_LINES && scene.isFlat()) {
      cables.forEach(this::markLine);
    }
  }

  private void markLine(Scene.Cable cable) {
    WiredLine line = cable.line();
    double x = view.x(cable.middle());
    double y = view.y(cable.middle());
    if (!line.plain()) {
      sheet.gc().setBackground(look.ink(Ink.ORANGE));
      sheet.gc().fillRoundRectangle((int) x - 8, (int) y - 4, 16, 9, 3, 3);
    }
    if (line.crossed()) {
      sheet.stroke(
          look.ink(Ink.STRONG),
          1.4,
          strokes -> {
            strokes.line(x - 4, y - 4, x + 4, y + 4);
            strokes.line(x - 4, y + 4, x + 4, y - 4);
          });
    }
  }

  private void paintStubs() {
    sheet.stroke(
        look.ink(Ink.ORANGE),
        1.6,
        strokes -> {
          for (WiredStub stub : scene.assembly().stubs()) {
            Vec3 end = scene.stubEnd(stub);
            strokes.line(scene.at(stub.port()), end);
            if (!stub.open()) {
              strokes.line(view.x(end) - 5, view.y(end), view.x(end) + 5, view.y(end));
            }
          }
        });
  }

  /** Wires on the far side of a curved array are paler, and are painted first. */
  private void paintWires() {
    List<Element> elements = scene.assembly().elements();
    ToDoubleFunction<Element> depth = element -> view.toward().dot(element.wire().centre());
    DoubleSummaryStatistics range = elements.stream().mapToDouble(depth).summaryStatistics();
    double span = scene.isFlat() ? 0 : range.getMax() - range.getMin();
    Map<Integer, List<Element>> layers = new TreeMap<>();
    for (Element element : elements) {
      double nearness = span < 1e-6 ? 1 : (depth.applyAsDouble(element) - range.getMin()) / span;
      int layer = Math.min(DEPTH_LAYERS - 1, (int) (nearness * DEPTH_LAYERS));
      layers.computeIfAbsent(layer, key -> new ArrayList<>()).add(element);
    }
    layers.forEach(
        (layer, members) ->
            members.stream()
                .collect(
                    Collectors.groupingBy(
                        ScenePainter::ink,
                        TreeMap::new,
                        Collectors.mapping(Element::index, Collectors.toList())))
                .forEach(
                    (ink, wires) ->
                        strokeWires(wires, look.tint(ink, 0.4 + 0.2 * layer), thickness())));
  }

  private static Ink ink(Element element) {
    return element.isParasitic() ? Ink.MUTED : element.override() != null ? Ink.GREEN : Ink.BLUE;
  }

  private void strokeWires(Collection<Integer> indices, Color colour, double width) {
    List<Wire> wires = scene.wires();
    sheet.stroke(
        colour,
        width,
        strokes -> {
          for (int index : indices) {
            if (index >= 0 && index < wires.size()) {
              strokes.line(wires.get(index).pointAt(0), wires.get(index).pointAt(1));
            }
          }
        });
  }

  private void paintTerminals() {
    int radius = wireSize > 40 ? 4 : 3;
    for (Port port : scene.assembly().reflector().geometry().ports()) {
      Vec3 point = scene.at(port);
      sheet.dot(view.x(point), view.y(point), radius, look.ink(Ink.ORANGE));
      sheet.dot(view.x(point), view.y(point), radius - 2, look.paper());
    }
  }
}
