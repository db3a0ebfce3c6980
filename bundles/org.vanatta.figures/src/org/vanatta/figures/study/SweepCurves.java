package org.vanatta.figures.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.sweep.Bandwidth;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepAxis;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Pick;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;

/** Metrics along the longest axis: a curve for each metric, model and value of the other axes. */
final class SweepCurves implements SweepFigure {
  /** More than these would be a thicket; the map and the table show them all. */
  private static final int MOST_FAMILIES = 3 * MOST_CURVES;

  private static final int MOST_DOTS = 30;

  private final SweepTable table;
  private final Sweep sweep;
  private final int along;
  private final int[] order;
  private final Samples x;
  private final List<Integer> firstRows = new ArrayList<>();
  private final XyChart chart;

  SweepCurves(SweepTable table, int lead, Snapshot marked, Reading reading) {
    this.table = table;
    sweep = table.sweep();
    along = SweepCaptions.longestAxis(sweep, -1);
    SweepAxis axis = sweep.axes().get(along);
    order = SweepCaptions.rising(axis);
    x = Samples.of(order.length, i -> axis.value(order[i]));
    int[] families = families();
    int[] metrics = shownMetrics(lead, families.length);
    List<Layer> layers = new ArrayList<>();
    for (int model = 0; model < sweep.models().size(); model++) {
      for (int family = 0; family < families.length; family++) {
        for (int i = 0; i < metrics.length; i++) {
          int first = (int) (model * sweep.points()) + families[family];
          // A lone curve leaves the colours free for the models.
          int colour = families.length * metrics.length == 1 ? model : family * metrics.length + i;
          firstRows.add(first);
          layers.add(curve(first, metrics[i], metrics.length > 1, pen(colour, model)));
        }
      }
    }
    addBandEdges(layers, SweepCaptions.bands(table, lead));
    addMarks(layers, marked, reading, metrics);
    Metric metric = sweep.metrics().get(lead);
    String what =
        metrics.length == 1
            ? metric.label()
            : switch (metric.unit()) {
              case "g" -> "Return";
              case "Ω" -> "Impedance";
              case "dBsm" -> "Cross section";
              case "°" -> "Angle";
              default -> "Metrics";
            };
    Axis across = SweepCaptions.axis(axis.variable());
    chart =
        XyChart.of(
            SweepCaptions.of(what + " against " + axis.variable().name(), table, lead),
            x.size() > 1 && x.get(0) < x.get(x.size() - 1)
                ? across.range(x.get(0), x.get(x.size() - 1))
                : across,
            Axis.of(what, metric.unit()),
            layers);
  }

  /** The first row of each curve of the design's own model, thinned out where there are many. */
  private int[] families() {
    int[] all =
        IntStream.range(0, (int) sweep.points())
            .filter(row -> sweep.position(row, along) == 0)
            .toArray();
    return all.length <= MOST_FAMILIES
        ? all
        : IntStream.range(0, MOST_CURVES)
            .map(i -> all[i * (all.length - 1) / (MOST_CURVES - 1)])
            .toArray();
  }

  /** A metric, with the later ones that can share its axis while the colours last. */
  private int[] shownMetrics(int lead, int families) {
    List<Metric> all = sweep.metrics();
    return IntStream.range(lead, all.size())
        .filter(i -> all.get(i).unit().equals(all.get(lead).unit()))
        .limit(Math.max(1, MOST_CURVES / families))
        .toArray();
  }

  private Pen pen(int colour, int model) {
    Pen pen = Pen.of(Ink.series(colour));
    pen = x.size() <= MOST_DOTS ? pen.with(Pen.Symbol.DOT) : pen;
    return switch (model) {
      case 0 -> pen;
      case 1 -> pen.dashed();
      case 2 -> pen.dotted();
      default -> pen.dashed().thin();
    };
  }

  private Curve curve(int first, int metric, boolean named, Pen pen) {
    Map<Integer, String> notes = new HashMap<>();
    for (int i = 0; i < x.size(); i++) {
      String remark = table.remark(row(first, i));
      if (!remark.isEmpty()) {
        notes.put(i, remark);
      }
    }
    String name = sweep.metrics().get(metric).label();
    String others = sweep.describe(first, Set.of(along));
    String legend = others.isEmpty() ? name : named ? name + ", " + others : others;
    return new Curve(
        legend, pen, x, Samples.of(x.size(), i -> table.value(row(first, i), metric)), notes);
  }

  private int row(int first, int index) {
    return first + order[index] * (int) sweep.stride(along);
  }

  private void addBandEdges(List<Layer> layers, List<Bandwidth> bands) {
    if (!bands.isEmpty()) {
      double scale = sweep.axes().get(along).variable().unit().scale();
      Pen pen = Pen.of(Ink.MUTED).dashed().thin();
      layers.add(Rule.atX("3 dB band", pen, bands.getFirst().lowHz() / scale));
      layers.add(Rule.atX("3 dB band", pen, bands.getFirst().highHz() / scale));
    }
  }

  private void addMarks(List<Layer> layers, Snapshot marked, Reading reading, int[] metrics) {
    Variable variable = sweep.axes().get(along).variable();
    for (double at : variable.valueIfAny(marked).stream().toArray()) {
      for (int metric : metrics) {
        double value = reading.values()[metric];
        if (at >= x.get(0) && at <= x.get(x.size() - 1) && Double.isFinite(value)) {
          layers.add(new Mark(SweepCaptions.CURRENT, Ink.STRONG, Pen.Symbol.RING, at, value, ""));
        }
      }
    }
  }

  @Override
  public XyChart chart() {
    return chart;
  }

  /** Beside the curves, a click still names a value if only one name is varied. */
  @Override
  public OptionalInt rowAt(Pick pick) {
    if (pick.layer() >= 0 && pick.layer() < firstRows.size() && pick.index() >= 0) {
      return OptionalInt.of(row(firstRows.get(pick.layer()), pick.index()));
    }
    return sweep.points() == x.size()
        ? OptionalInt.of(row(0, x.nearest(pick.x())))
        : OptionalInt.empty();
  }
}
