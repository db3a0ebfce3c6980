package org.vanatta.charts;

import java.util.ArrayList;
import java.util.List;

/**
 * A chart on two straight axes: lines, points, bars, a heat map, phasors or a drawing.
 *
 * @param equalAxes whether a unit is as long on one axis as on the other
 */
public record XyChart(Caption caption, Axis x, Axis y, boolean equalAxes, List<Layer> layers)
    implements ChartSpec {
  public XyChart {
    layers = List.copyOf(layers);
  }

  public static XyChart of(Caption caption, Axis x, Axis y, List<? extends Layer> layers) {
    return new XyChart(caption, x, y, false, List.copyOf(layers));
  }

  /** A plane in which circles are round: for phasors and drawings. */
  public static XyChart plane(Caption caption, Axis x, Axis y, List<? extends Layer> layers) {
    return new XyChart(caption, x, y, true, List.copyOf(layers));
  }

  /** This chart with more layers on top. */
  public XyChart with(Layer... more) {
    List<Layer> all = new ArrayList<>(layers);
    all.addAll(List.of(more));
    return new XyChart(caption, x, y, equalAxes, all);
  }

  @Override
  public XyChart captioned(Caption words) {
    return new XyChart(words, x, y, equalAxes, layers);
  }
}
