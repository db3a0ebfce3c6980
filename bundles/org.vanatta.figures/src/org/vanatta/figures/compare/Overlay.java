package org.vanatta.figures.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Layer;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.Shown;

/** Makes a figure of one subject with overlays into one of equals. */
final class Overlay {
  private static final double WIDEST_WIRE = 6;
  private static final double THINNEST_WIRE = 1.75;
  private static final int MOST_WIDE_WIRES = 100;

  private Overlay() {}

  /** The layers of each design in turn, so that the legend names them in their order. */
  static XyChart inOrder(XyChart chart, List<Shown> designs) {
    List<String> labels = designs.stream().map(Shown::label).toList();
    Comparator<Layer> order =
        Comparator.<Layer>comparingInt(layer -> labels.indexOf(layer.name()))
            .thenComparing(layer -> !(layer instanceof Dots));
    return with(chart, chart.layers().stream().sorted(order).toList());
  }

  /** Each design's wires thinner than those before, so that wires in one place all show. */
  static XyChart nested(XyChart drawing, List<Shown> designs) {
    if (designs.size() == 1) {
      return drawing;
    }
    List<Layer> layers = new ArrayList<>();
    int design = 0;
    for (Layer layer : drawing.layers()) {
      if (layer instanceof Arrows wires) {
        double widest = wires.arrows().size() > MOST_WIDE_WIRES ? WIDEST_WIRE / 2 : WIDEST_WIRE;
        double width = widest - (widest - THINNEST_WIRE) * design++ / (designs.size() - 1);
        layers.add(Arrows.segments(wires.name(), wires.pen().width(width), wires.arrows()));
      } else {
        layers.add(layer);
      }
    }
    return with(drawing, layers);
  }

  static XyChart with(XyChart chart, List<Layer> layers) {
    return new XyChart(chart.caption(), chart.x(), chart.y(), chart.equalAxes(), layers);
  }
}
