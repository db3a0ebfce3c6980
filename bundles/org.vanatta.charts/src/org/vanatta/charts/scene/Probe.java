package org.vanatta.charts.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Band;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Pick;
import org.vanatta.charts.Samples;

/** Finds the data at a place on the page, and puts it into words. */
final class Probe {
  /** A point this near the pointer is meant. */
  private static final double REACH = 12;

  private static final int MOST_LINES = 12;

  private final Projection projection;
  private final Axis x;
  private final Axis y;
  private final List<Layer> layers;
  private final Viewpoint viewpoint;

  /** Whether curves are functions of x, so that one x has a value on each. */
  private final boolean functions;

  Probe(
      Projection projection,
      Axis x,
      Axis y,
      List<Layer> layers,
      Viewpoint viewpoint,
      boolean functions) {
    this.projection = projection;
    this.x = x;
    this.y = y;
    this.layers = layers;
    this.viewpoint = viewpoint;
    this.functions = functions;
  }

  Optional<Readout> read(Spot spot) {
    if (!projection.covers(spot)) {
      return Optional.empty();
    }
    return nearPoint(spot)
        .or(() -> inArea(spot))
        .or(() -> onCurve(spot))
        .or(() -> Optional.of(coordinates(spot)));
  }

  /** The read-out of the point so many steps along a layer, or so many layers or rows further. */
  Optional<Readout> step(@Nullable Pick from, int along, int across) {
    List<Integer> stops =
        IntStream.range(0, layers.size()).filter(this::steppable).boxed().toList();
    if (stops.isEmpty()) {
      return Optional.empty();
    }
    if (from == null || !stops.contains(from.layer())) {
      return Optional.of(describe(stops.get(0), 0));
    }
    if (layers.get(from.layer()) instanceof Cells cells) {
      int columns = cells.x().size();
      int up = projection.plane().downwards() ? -across : across;
      int column = Math.clamp(from.index() % columns + along, 0, columns - 1);
      int row = Math.clamp(from.index() / columns + up, 0, cells.y().size() - 1);
      return Optional.of(describe(from.layer(), row * columns + column));
    }
    int layer = stops.get(Math.floorMod(stops.indexOf(from.layer()) + across, stops.size()));
    return Optional.of(
        describe(
            layer, Math.clamp(from.index() + along, 0, Points.of(layers.get(layer)).size() - 1)));
  }

  private boolean steppable(int index) {
    Layer layer = layers.get(index);
    return readable(layer) && Points.of(layer).size() > 0;
  }

  /** In a plane, a curve with no name is only a guide, such as the unit circle. */
  private boolean readable(Layer layer) {
    return viewpoint.shows(layer)
        && (functions || !(layer instanceof Curve && layer.name().isEmpty()));
  }

  private Optional<Readout> nearPoint(Spot spot) {
    double least = REACH;
    int bestLayer = -1;
    int bestIndex = -1;
    for (int n = 0; n < layers.size(); n++) {
      Layer layer = layers.get(n);
      Points points = Points.of(layer);
      // A symbol wins over the dense curve that runs through it.
      double favour = layer instanceof Mark || layer instanceof Dots ? 4 : 0;
      for (int i = 0; readable(layer) && !(layer instanceof Cells) && i < points.size(); i++) {
        Spot point = points.at().apply(i);
        double distance =
            point.finite()
                ? projection.toPage(point.x(), point.y()).distance(spot) - favour
                : REACH + 1;
        if (distance <= least) {
          least = distance;
          bestLayer = n;
          bestIndex = i;
        }
      }
    }
    if (bestLayer < 0 || layers.get(bestLayer) instanceof Mark && least > 3) {
      return Optional.empty();
    }
    return Optional.of(describe(bestLayer, bestIndex));
  }

  private Optional<Readout> inArea(Spot spot) {
    Spot data = projection.fromPage(spot);
    for (int n = layers.size() - 1; n >= 0; n--) {
      if (layers.get(n) instanceof Cells cells) {
        double column = new Ruler(cells.x()).place(data.x());
        double row = new Ruler(cells.y()).place(data.y());
        if (!Double.isNaN(column + row)) {
          return Optional.of(
              describe(n, (int) (Math.round(row) * cells.x().size() + Math.round(column))));
        }
      } else if (layers.get(n) instanceof Bars bars && viewpoint.shows(bars)) {
        double place = bars.horizontal() ? data.y() : data.x();
        int index = bars.positions().nearest(place);
        if (index >= 0
            && Math.abs(bars.positions().get(index) - place) <= bars.width() / 2
            && Double.isFinite(bars.values().get(index))) {
          return Optional.of(describe(n, index));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Readout> onCurve(Spot spot) {
    double place = projection.fromPage(spot).x();
    return IntStream.range(0, functions ? layers.size() : 0)
        .filter(n -> viewpoint.shows(layers.get(n)))
        .mapToObj(
            n ->
                layers.get(n) instanceof Curve curve
                        && curve.pen().dash() != Pen.Dash.NONE
                        && curve.x().nearest(place) >= 0
                    ? Stream.of(describe(n, curve.x().nearest(place)))
                    : Stream.<Readout>empty())
        .flatMap(found -> found)
        .min(Comparator.comparingDouble(readout -> readout.spot().distance(spot)));
  }

  private Readout coordinates(Spot spot) {
    Spot data = projection.fromPage(spot);
    return new Readout(
        Pick.at(data.x(), data.y()),
        spot,
        List.of(Readout.Line.of(x, data.x()), Readout.Line.of(y, data.y())));
  }

  private Readout describe(int number, int index) {
    Layer layer = layers.get(number);
    Spot point = Points.of(layer).at().apply(index);
    Window window = projection.plane().window();
    Spot spot =
        projection.toPage(
            Double.isFinite(point.x()) ? point.x() : window.x().from(),
            Double.isFinite(point.y()) ? point.y() : window.y().from());
    if (layer instanceof Cells cells) {
      return Readout.ofCell(cells, index, number, x, y, spot);
    }
    List<Readout.Line> lines = new ArrayList<>();
    String note = note(layer, index);
    if (functions && layer instanceof Curve curve && curve.pen().dash() != Pen.Dash.NONE) {
      lines.add(Readout.Line.of(x, point.x()));
      layers.stream()
          .filter(viewpoint::shows)
          .flatMap(other -> valueAt(other, curve, index))
          .limit(MOST_LINES)
          .forEach(lines::add);
    } else {
      if (!layer.name().isEmpty()) {
        lines.add(new Readout.Line(layer.name(), Legend.ink(layer)));
      }
      if (functions || note.isEmpty()) {
        lines.add(Readout.Line.of(x, point.x()));
        lines.add(Readout.Line.of(y, point.y()));
      }
    }
    Readout.addNote(lines, note);
    return new Readout(new Pick(point.x(), point.y(), number, layer.name(), index), spot, lines);
  }

  /** What a layer has to say at the x of a curve's point. */
  private Stream<Readout.Line> valueAt(Layer layer, Curve pointed, int index) {
    double place = pointed.x().get(index);
    String name = layer.name().isEmpty() ? y.label() : layer.name();
    if (layer instanceof Curve curve) {
      int at = curve == pointed ? index : sampleAt(curve.x(), place);
      if (at >= 0
          && (curve == pointed || !curve.name().isEmpty() && curve.pen().dash() != Pen.Dash.NONE)) {
        double value = curve.y().get(at);
        return Stream.of(
            new Readout.Line(
                name + ": " + (Double.isFinite(value) ? y.format(value) : "no value"),
                curve.pen().ink()));
      }
    } else if (layer instanceof Band band && sampleAt(band.x(), place) >= 0) {
      int at = sampleAt(band.x(), place);
      return Stream.of(
          new Readout.Line(
              name
                  + ": "
                  + Numerals.of(band.low().get(at))
                  + " to "
                  + y.format(band.high().get(at)),
              band.ink()));
    }
    return Stream.empty();
  }

  /** The sample that lies at a place as far as the eye can tell, or -1. */
  private int sampleAt(Samples samples, double place) {
    int index = samples.nearest(place);
    double level = projection instanceof Round round ? round.radial().to() : 0;
    return index >= 0
            && projection
                    .toPage(samples.get(index), level)
                    .distance(projection.toPage(place, level))
                < 2
        ? index
        : -1;
  }

  private static String note(Layer layer, int index) {
    return switch (layer) {
      case Curve curve -> curve.notes().getOrDefault(index, "");
      case Arrows arrows -> arrows.arrows().get(index).note();
      case Dots dots -> dots.dots().get(index).note();
      case Mark mark -> mark.label();
      default -> "";
    };
  }
}
