package org.vanatta.charts.scene;

import java.util.function.IntFunction;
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

/** Any layer as a row of points that can be pointed at and stepped through. */
record Points(int size, IntFunction<Spot> at) {
  static Points of(Layer layer) {
    return switch (layer) {
      case Curve c -> new Points(c.x().size(), i -> new Spot(c.x().get(i), c.y().get(i)));
      case Arrows a ->
          new Points(
              a.arrows().size(), i -> new Spot(a.arrows().get(i).toX(), a.arrows().get(i).toY()));
      case Dots d ->
          new Points(d.dots().size(), i -> new Spot(d.dots().get(i).x(), d.dots().get(i).y()));
      case Mark m -> new Points(1, i -> new Spot(m.x(), m.y()));
      case Bars b ->
          new Points(
              b.values().size(),
              i ->
                  b.horizontal()
                      ? new Spot(b.values().get(i), b.positions().get(i))
                      : new Spot(b.positions().get(i), b.values().get(i)));
      case Cells c ->
          new Points(
              c.values().size(),
              i -> new Spot(c.x().get(i % c.x().size()), c.y().get(i / c.x().size())));
      case Band band -> none();
      case Rule rule -> none();
      case Cursor cursor -> none();
    };
  }

  private static Points none() {
    return new Points(0, i -> new Spot(Double.NaN, Double.NaN));
  }
}
