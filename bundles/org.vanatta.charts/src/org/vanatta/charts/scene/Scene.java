package org.vanatta.charts.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.DiscMap;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pick;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.SurfaceChart;
import org.vanatta.charts.XyChart;

/** A chart laid out on a page: the shapes to draw, and what lies at each place. */
public final class Scene {
  private final Page page;
  private final List<Shape> shapes;
  private final Legend legend;
  private final Projection projection;
  private final Function<Spot, Optional<Readout>> reader;
  private final Probe probe;

  public Scene(ChartSpec spec, Page page, Viewpoint viewpoint) {
    this.page = page;
    Sheet sheet = new Sheet(page);
    sheet.fill(page.box().outline(), Sheet.opaque(page.theme().paper()));
    double margin = page.height() > 360 ? 10 : 5;
    Box whole = page.box().inset(margin + 3, page.titled() ? margin : 3, margin, margin - 2);
    Box below = Notices.caption(sheet, spec.caption(), whole);
    List<Layer> layers = layers(spec);
    String title = spec.caption().title();
    legend =
        new Legend(
            sheet,
            layers.stream().filter(layer -> !page.titled() || !layer.name().equals(title)).toList(),
            viewpoint);
    boolean inLine = legend.paintWithin(Notices.besideCaption(sheet, spec.caption(), whole));
    Box room = inLine ? below : legend.paint(below, aspect(spec));
    @Nullable SolidFrame solid = null;
    switch (spec) {
      case XyChart chart -> {
        projection = new XyFrame(sheet, chart, viewpoint).paint(room);
        probe = new Probe(projection, chart.x(), chart.y(), layers, viewpoint, !chart.equalAxes());
      }
      case PolarChart chart -> {
        projection = new RoundFrame(sheet, viewpoint).paint(chart, room);
        probe = new Probe(projection, chart.angle(), chart.level(), layers, viewpoint, true);
      }
      case DiscMap map -> {
        projection = new RoundFrame(sheet, viewpoint).paint(map, room);
        probe = new Probe(projection, map.around(), map.outward(), layers, viewpoint, false);
      }
      case SurfaceChart chart -> {
        solid = new SolidFrame(sheet, chart, viewpoint, room);
        projection = solid.plane();
        probe =
            new Probe(projection, Axis.of("", ""), Axis.of("", ""), List.of(), viewpoint, false);
      }
    }
    reader = solid == null ? probe::read : solid::read;
    shapes = sheet.shapes();
  }

  /**
   * The layers that a {@link Pick} counts in. A disc's cells come after its other layers, and a
   * solid's pointers appear as arrows.
   */
  public static List<Layer> layers(ChartSpec spec) {
    return switch (spec) {
      case XyChart chart -> chart.layers();
      case PolarChart chart -> chart.layers();
      case DiscMap map ->
          Stream.concat(map.layers().stream(), Stream.<Layer>of(map.cells())).toList();
      case SurfaceChart chart ->
          chart.pointers().stream()
              .<Layer>map(p -> Arrows.of(p.name(), p.pen(), List.of()))
              .toList();
    };
  }

  private static double aspect(ChartSpec spec) {
    return switch (spec) {
      case XyChart chart -> chart.equalAxes() ? 1.1 : 0;
      case PolarChart chart -> chart.half() ? 1.7 : 1.05;
      case DiscMap map -> 1.35;
      case SurfaceChart chart -> 1.35;
    };
  }

  public Page page() {
    return page;
  }

  public List<Shape> shapes() {
    return shapes;
  }

  /** The part of the chart's plane that is in view. */
  public Window window() {
    return projection.plane().window();
  }

  /** The point of that plane under a place on the page. */
  public Spot inPlane(Spot spot) {
    return projection.plane().fromPage(spot);
  }

  /** Where a point in the chart's own coordinates is on the page. */
  public Spot onPage(double x, double y) {
    return projection.toPage(x, y);
  }

  /** Whether a place lies on the plot. */
  public boolean covers(Spot spot) {
    return projection.covers(spot);
  }

  /** The chart's own coordinates of a place, or of the nearest one on the plot. */
  public Pick coordinates(Spot spot) {
    Box box = projection.plane().box();
    Spot data =
        projection.fromPage(
            new Spot(
                Math.clamp(spot.x(), box.left(), box.right()),
                Math.clamp(spot.y(), box.top(), box.bottom())));
    return Pick.at(
        data.x(),
        projection instanceof Round round ? Math.min(data.y(), round.radial().to()) : data.y());
  }

  public Optional<Readout> read(Spot spot) {
    return reader.apply(spot);
  }

  /**
   * The read-out some points along from another, or some layers or rows across: for the keyboard.
   */
  public Optional<Readout> step(@Nullable Pick from, int along, int across) {
    return probe.step(from, along, across);
  }

  public Optional<String> legendEntryAt(Spot spot) {
    return legend.nameAt(spot);
  }
}
