package org.vanatta.figures.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Pen;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.Shown;

/**
 * Makes a figure of one subject with overlays into one of equals. What marks the subject in red
 * must change, since among compared designs that is the colour of another.
 */
final class Overlay {
  private static final double WIDEST_WIRE = 6;
  private static final double THINNEST_WIRE = 1.75;
  private static final int MOST_WIDE_WIRES = 16;

  private Overlay() {}

  /** Curves, each with a ring at its worst. Only a design by itself keeps its dots and label. */
  static XyChart backscatter(XyChart chart, List<Shown> designs) {
    boolean alone = designs.size() == 1;
    Ink own = designs.getFirst().pen().ink();
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : chart.layers()) {
      if (layer instanceof Mark it && !it.label().isEmpty()) {
        layers.add(new Mark(it.name(), own, it.symbol(), it.x(), it.y(), alone ? it.label() : ""));
      } else if (alone || !(layer instanceof Curve) || place(layer, designs) >= 0) {
        layers.add(layer);
      }
    }
    return with(chart, layers);
  }

  /**
   * Dots and centres of mass, in the order of the designs. Only one by itself keeps its phasors.
   */
  static XyChart currentPlane(XyChart chart, List<Shown> designs) {
    boolean alone = designs.size() == 1;
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : chart.layers()) {
      int design = place(layer, designs);
      if (!(layer instanceof Arrows arrows) || alone && design == 0) {
        layers.add(layer);
      } else if (alone) {
        layers.add(Arrows.of(arrows.name(), Pen.of(Ink.STRONG), arrows.arrows()));
      } else if (design != 0) {
        // The subject's centre of mass is the one arrow that is named after no design.
        Shown owner = designs.get(Math.max(0, design));
        layers.add(Arrows.of(owner.label(), owner.pen(), arrows.arrows()));
      }
    }
    if (!alone) {
      layers.sort(
          Comparator.<Layer>comparingInt(layer -> place(layer, designs))
              .thenComparing(layer -> !(layer instanceof Dots)));
    }
    return with(chart, layers);
  }

  private static int place(Layer layer, List<Shown> designs) {
    return designs.stream().map(Shown::label).toList().indexOf(layer.name());
  }

  /** Each design's wires thinner than those before, so that wires in one place all show. */
  static XyChart drawing(XyChart drawing, List<Shown> designs) {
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

  private static XyChart with(XyChart chart, List<Layer> layers) {
    return new XyChart(chart.caption(), chart.x(), chart.y(), chart.equalAxes(), layers);
  }
}
