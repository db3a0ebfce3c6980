package org.vanatta.figures.study;

import java.util.OptionalInt;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.charts.Pick;
import org.vanatta.charts.XyChart;

/** A sweep as a chart, as far as it has come, with one design marked in it. */
public sealed interface SweepFigure permits SweepCurves, SweepMap {
  /** The most curves that can be told apart by colour. */
  int MOST_CURVES = 8;

  /** The chart that suits the sweep: curves while they are few, and a heat map beyond. */
  static SweepFigure of(SweepTable table, Snapshot marked, Reading reading) {
    return suitsCurves(table.sweep()) ? curves(table, 0, marked, reading) : map(table, 0, marked);
  }

  /** Whether a few curves show all of a sweep. */
  static boolean suitsCurves(Sweep sweep) {
    return sweep.points() / sweep.axes().get(SweepCaptions.longestAxis(sweep, -1)).size()
        <= MOST_CURVES;
  }

  /**
   * A metric, and those of its unit, along the longest axis. The reading is that of the marked
   * design.
   */
  static SweepFigure curves(SweepTable table, int metric, Snapshot marked, Reading reading) {
    return new SweepCurves(table, metric, marked, reading);
  }

  /** A metric over the two longest axes, at its best over any others. */
  static SweepFigure map(SweepTable table, int metric, Snapshot marked) {
    return new SweepMap(table, metric, marked);
  }

  XyChart chart();

  /** The row that the user has chosen in the chart. */
  OptionalInt rowAt(Pick pick);
}
