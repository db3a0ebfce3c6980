package org.vanatta.figures.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepAxis;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Pick;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;

/** A heat map of one metric. With more than two axes, a cell is the best row behind it. */
final class SweepMap implements SweepFigure {
  private final Samples x;
  private final Samples y;
  private final int[] rows;
  private final XyChart chart;

  SweepMap(SweepTable table, int column, Snapshot marked) {
    Sweep sweep = table.sweep();
    int across = SweepCaptions.longestAxis(sweep, -1);
    int upward = SweepCaptions.longestAxis(sweep, across);
    SweepAxis columns = sweep.axes().get(across);
    SweepAxis lines = sweep.axes().get(upward);
    int[] columnOrder = SweepCaptions.rising(columns);
    int[] lineOrder = SweepCaptions.rising(lines);
    x = Samples.of(columnOrder.length, i -> columns.value(columnOrder[i]));
    y = Samples.of(lineOrder.length, i -> lines.value(lineOrder[i]));
    int[] best = bestRows(table, column, across, upward);
    rows = new int[best.length];
    Arrays.setAll(
        rows, cell -> best[lineOrder[cell / x.size()] * x.size() + columnOrder[cell % x.size()]]);

    boolean projected = sweep.points() > rows.length;
    Map<Integer, String> notes = new HashMap<>();
    for (int cell = 0; cell < rows.length; cell++) {
      String note = projected ? sweep.describe(rows[cell], Set.of(across, upward)) + " " : "";
      if (projected || !table.remark(rows[cell]).isEmpty()) {
        notes.put(cell, (note + table.remark(rows[cell])).strip());
      }
    }
    Metric metric = sweep.metrics().get(column);
    Samples values = Samples.of(rows.length, cell -> table.value(rows[cell], column));
    List<Layer> layers =
        new ArrayList<>(List.of(Cells.of(MetricAxes.of(metric), x, y, values).noting(notes)));
    table
        .best(column)
        .ifPresent(
            row ->
                layers.add(
                    new Mark(
                        "best",
                        Ink.RED,
                        Pen.Symbol.DIAMOND,
                        sweep.value(row, across),
                        sweep.value(row, upward),
                        "")));
    OptionalDouble atX = columns.variable().valueIfAny(marked);
    OptionalDouble atY = lines.variable().valueIfAny(marked);
    if (spans(x, atX) && spans(y, atY)) {
      layers.add(
          new Mark(
              SweepCaptions.CURRENT,
              Ink.STRONG,
              Pen.Symbol.RING,
              atX.getAsDouble(),
              atY.getAsDouble(),
              ""));
    }
    String title = metric.label() + (projected ? ", at its best over the other parameters" : "");
    chart =
        XyChart.of(
            SweepCaptions.of(title, table, column),
            SweepCaptions.axis(columns.variable()),
            SweepCaptions.axis(lines.variable()),
            layers);
  }

  private static int[] bestRows(SweepTable table, int column, int across, int upward) {
    Sweep sweep = table.sweep();
    int width = (int) sweep.axes().get(across).size();
    int[] best = new int[width * (int) sweep.axes().get(upward).size()];
    Arrays.fill(best, -1);
    for (int row = 0; row < sweep.points(); row++) {
      int cell = (int) (sweep.position(row, upward) * width + sweep.position(row, across));
      if (best[cell] < 0 || table.beats(row, best[cell], column)) {
        best[cell] = row;
      }
    }
    return best;
  }

  private static boolean spans(Samples rising, OptionalDouble value) {
    return value.stream()
        .anyMatch(at -> at >= rising.get(0) && at <= rising.get(rising.size() - 1));
  }

  @Override
  public XyChart chart() {
    return chart;
  }

  @Override
  public OptionalInt rowAt(Pick pick) {
    return OptionalInt.of(rows[y.nearest(pick.y()) * x.size() + x.nearest(pick.x())]);
  }
}
