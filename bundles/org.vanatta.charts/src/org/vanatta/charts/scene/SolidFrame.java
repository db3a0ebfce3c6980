package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Ink;
import org.vanatta.charts.SurfaceChart;

/** Lays out and draws a surface chart, and reads values off it. */
final class SolidFrame {
  private static final double TIP = 1.22;

  private final Sheet sheet;
  private final SurfaceChart chart;
  private final Camera camera;
  private final Solid solid;

  SolidFrame(Sheet sheet, SurfaceChart chart, Viewpoint viewpoint, Box room) {
    this.sheet = sheet;
    this.chart = chart;
    Shading shading = new Shading(chart.cells());
    double barHeight = Math.max(1, room.height() - 40);
    double bar = shading.barWidth(sheet, barHeight);
    double spare = Math.max(0, room.width() - bar - 1.45 * room.height()) / 2;
    Box box = room.inset(spare, 0, spare + bar, 0);
    boolean dome = chart.cells().y().finite().max().orElse(0) <= 90;
    double lowest =
        dome ? 0.15 + TIP * Math.abs(Math.sin(Math.toRadians(viewpoint.elevation()))) : TIP;
    Window whole = new Window(new Span(-TIP - 0.1, TIP + 0.1), new Span(-lowest, TIP + 0.08));
    camera = new Camera(Straight.square(box, viewpoint.window(whole)), viewpoint);
    // More pixels than the device has smooth the solid's outline.
    solid = new Solid(chart.cells(), shading, camera, Math.max(1.5, sheet.page().density()));
    sheet.clipped(box, this::paint);
    shading.paintBar(sheet, box.right(), box.top() + 20, barHeight);
  }

  Straight plane() {
    return camera.plane();
  }

  Optional<Readout> read(Spot spot) {
    int index = solid.indexAt(spot);
    if (index < 0) {
      return Optional.empty();
    }
    return Optional.of(
        Readout.ofCell(chart.cells(), index, 0, Axis.degrees("φ"), Axis.degrees("θ"), spot));
  }

  private void paint() {
    double[] equator = Outlines.through(121, i -> camera.see(90, 3 * i, 1).spot());
    sheet.fill(equator, Sheet.opaque(sheet.theme().panel()));
    List<double[]> web = new ArrayList<>();
    web.add(Outlines.through(121, i -> camera.see(90, 3 * i, 0.5).spot()));
    for (int phi = 0; phi < 180; phi += 30) {
      web.add(Outlines.line(camera.see(90, phi, 1).spot(), camera.see(-90, phi, 1).spot()));
    }
    sheet.hairlines(web, sheet.theme().grid());
    sheet.hairlines(List.of(equator), sheet.theme().frame());
    pointers(false);
    sheet.add(solid.raster());
    pointers(true);
  }

  private void pointers(boolean inFront) {
    axis("x", 90, 0, inFront);
    axis("y", 90, 90, inFront);
    axis("z", 0, 0, inFront);
    for (SurfaceChart.Pointer pointer : chart.pointers()) {
      Camera.Seen tip = camera.see(pointer.theta(), pointer.phi(), TIP + 0.06);
      if (tip.depth() >= 0 == inFront && !camera.viewpoint().hidden().contains(pointer.name())) {
        Spot foot = foot(pointer.theta(), pointer.phi());
        Glyphs.arrow(
            sheet,
            pointer.pen(),
            pointer.inward() ? tip.spot() : foot,
            pointer.inward() ? foot : tip.spot());
      }
    }
  }

  private void axis(String name, double theta, double phi, boolean inFront) {
    Camera.Seen tip = camera.see(theta, phi, TIP - 0.08);
    if (tip.depth() >= 0 == inFront) {
      sheet.stroke(
          List.of(Outlines.line(foot(theta, phi), tip.spot())), sheet.colour(Ink.MUTED), 1);
      Spot label = camera.see(theta, phi, TIP).spot();
      sheet.text(name, label.x(), label.y(), Sheet.MIDDLE, Face.NORMAL, Ink.STRONG);
    }
  }

  private Spot foot(double theta, double phi) {
    return camera.see(theta, phi, solid.reach(theta, phi)).spot();
  }
}
