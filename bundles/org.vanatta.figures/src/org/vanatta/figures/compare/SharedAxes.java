package org.vanatta.figures.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Layer;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.Shown;

/** Axes that suit every design of an overlay, and on which charts of single designs can stand. */
final class SharedAxes {
  private static final double MARGIN = 0.08;
  private static final double UNDER_PEAK_DB = 20;
  private static final double DEEPEST_DB = 140;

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

  /** A scale in decibels, lowered where the weakest design would lie on or near its floor. */
  static Axis deepened(Axis scale, List<Layer> layers, List<Shown> designs) {
    List<String> labels = designs.stream().map(Shown::label).toList();
    double floor =
        layers.stream()
            .filter(layer -> labels.contains(layer.name()))
            .mapToDouble(layer -> values(layer, false).max().orElse(Double.NaN))
            .map(peak -> 5 * Math.floor((peak - UNDER_PEAK_DB) / 5))
            .filter(level -> level > scale.max() - DEEPEST_DB)
            .min()
            .orElse(Double.NaN);
    return floor < scale.min() ? scale.range(floor, scale.max()) : scale;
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
