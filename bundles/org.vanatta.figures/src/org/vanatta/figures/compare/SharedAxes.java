package org.vanatta.figures.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Layer;
import org.vanatta.charts.XyChart;

/** Fixes the axes of an overlay, so that charts of its single designs can stand on the same. */
final class SharedAxes {
  private static final double MARGIN = 0.08;

  private SharedAxes() {}

  /** The chart with every open end of its axes set from its data. */
  static XyChart fixed(XyChart chart) {
    double sideways = chart.equalAxes() ? MARGIN : 0;
    return new XyChart(
        chart.caption(),
        fixed(chart.x(), chart.layers(), true, sideways),
        fixed(chart.y(), chart.layers(), false, MARGIN),
        chart.equalAxes(),
        chart.layers());
  }

  private static Axis fixed(Axis axis, List<Layer> layers, boolean across, double margin) {
    DoubleSummaryStatistics data =
        layers.stream().flatMapToDouble(layer -> values(layer, across)).summaryStatistics();
    if (data.getCount() == 0) {
      return axis;
    }
    double low = Double.isNaN(axis.min()) ? data.getMin() : axis.min();
    double span = data.getMax() - low;
    double room = span > 1e-9 ? margin * span : 0.5;
    return axis.range(
        Double.isNaN(axis.min()) ? low - room : low,
        Double.isNaN(axis.max()) ? data.getMax() + room : axis.max());
  }

  private static DoubleStream values(Layer layer, boolean across) {
    return switch (layer) {
      case Curve curve -> (across ? curve.x() : curve.y()).finite();
      case Arrows strokes ->
          strokes.arrows().stream()
              .flatMapToDouble(
                  each ->
                      across
                          ? DoubleStream.of(each.fromX(), each.toX())
                          : DoubleStream.of(each.fromY(), each.toY()));
      default -> DoubleStream.empty();
    };
  }
}
