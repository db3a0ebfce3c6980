package org.vanatta.figures.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.Prefix;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Row;

/** The size of each S-parameter of embedded data against the frequency. */
public final class NetworkFigure {

  private static final double FLOOR_DB = -80;

  /** With fewer points than this, each is marked. */
  private static final int FEW = 30;

  private NetworkFigure() {}

  /** The design frequency is marked if it is given and lies within the band. */
  public static XyChart of(NetworkData data, OptionalDouble designHz) {
    List<Row> points = data.getPoints();
    int ports = data.getReference().size();
    double highest = points.getLast().get(0);
    Prefix prefix = Prefix.of(highest);
    double unit = prefix.factor();
    Samples frequencies = Samples.of(points.size(), i -> points.get(i).get(0) / unit);
    List<Layer> layers = new ArrayList<>();
    for (int entry = 0; entry < ports * ports; entry++) {
      int re = 1 + 2 * entry;
      Pen pen =
          Pen.of(Ink.series(entry)).with(points.size() < FEW ? Pen.Symbol.DOT : Pen.Symbol.NONE);
      layers.add(
          Curve.of(
              "S" + (entry / ports + 1) + (entry % ports + 1),
              entry < ports ? pen : pen.dashed(),
              frequencies,
              Samples.of(points.size(), i -> decibels(points.get(i), re))));
    }
    designHz.stream()
        .filter(hertz -> hertz >= points.getFirst().get(0) && hertz <= highest)
        .forEach(
            hertz ->
                layers.add(
                    Rule.atX("design frequency", Pen.of(Ink.MUTED).thin().dotted(), hertz / unit)));
    String references =
        IntStream.range(0, ports)
            .mapToObj(port -> Numbers.brief(data.getReference().get(port)))
            .distinct()
            .collect(Collectors.joining(" and "));
    return XyChart.of(
        Caption.of("S-parameters of " + Places.nameOf(data), "Referred to " + references + " Ω"),
        Axis.of("Frequency", prefix.symbol() + "Hz"),
        Axis.of("Magnitude", "dB"),
        layers);
  }

  private static double decibels(Row point, int re) {
    return Math.max(FLOOR_DB, 20 * Math.log10(Math.hypot(point.get(re), point.get(re + 1))));
  }
}
