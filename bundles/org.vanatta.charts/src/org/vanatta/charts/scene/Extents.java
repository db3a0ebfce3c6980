package org.vanatta.charts.scene;

import java.util.List;
import java.util.stream.DoubleStream;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Band;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;

/** How far the layers of a chart reach. */
final class Extents {
  private Extents() {}

  static DoubleStream x(List<Layer> layers) {
    return layers.stream().flatMapToDouble(layer -> reach(layer, true));
  }

  static DoubleStream y(List<Layer> layers) {
    return layers.stream().flatMapToDouble(layer -> reach(layer, false));
  }

  private static DoubleStream reach(Layer layer, boolean x) {
    return switch (layer) {
      case Curve curve -> (x ? curve.x() : curve.y()).stream();
      case Band band ->
          x ? band.x().stream() : DoubleStream.concat(band.low().stream(), band.high().stream());
      case Bars bars when x == bars.horizontal() -> {
        // A row's value stands beyond its end.
        double room = bars.horizontal() ? 1.3 : 1;
        yield DoubleStream.concat(DoubleStream.of(0), bars.values().stream().map(v -> v * room));
      }
      case Bars bars ->
          bars.positions().stream()
              .flatMap(p -> DoubleStream.of(p - bars.width() / 2, p + bars.width() / 2));
      case Cells cells -> {
        Samples middles = x ? cells.x() : cells.y();
        yield cells.smooth() && middles.size() > 1 ? middles.stream() : new Ruler(middles).edges();
      }
      case Arrows arrows ->
          arrows.arrows().stream()
              .flatMapToDouble(
                  a ->
                      x
                          ? DoubleStream.of(a.fromX(), a.toX())
                          : DoubleStream.of(a.fromY(), a.toY()));
      case Dots dots -> dots.dots().stream().mapToDouble(dot -> x ? dot.x() : dot.y());
      case Mark mark -> DoubleStream.of(x ? mark.x() : mark.y());
      case Rule rule ->
          x == rule.constantX() ? DoubleStream.of(rule.value()) : DoubleStream.empty();
      case Cursor cursor -> DoubleStream.empty();
    };
  }
}
