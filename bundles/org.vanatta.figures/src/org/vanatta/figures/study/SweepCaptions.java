package org.vanatta.figures.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.sweep.Bandwidth;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepAxis;
import org.vanatta.analysis.study.sweep.SweepTable;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;

/** The axes and the words that the charts of a sweep share. */
final class SweepCaptions {
  /** The entry in a legend for the design that is being edited. */
  static final String CURRENT = "current design";

  private SweepCaptions() {}

  /** The last of the longest axes, leaving one out. */
  static int longestAxis(Sweep sweep, int without) {
    int longest = -1;
    for (int axis = 0; axis < sweep.axes().size(); axis++) {
      if (axis != without
          && (longest < 0 || sweep.axes().get(axis).size() >= sweep.axes().get(longest).size())) {
        longest = axis;
      }
    }
    return longest;
  }

  /** The positions of an axis by rising value, since a list may come in any order. */
  static int[] rising(SweepAxis axis) {
    return IntStream.range(0, (int) axis.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> axis.value(i)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static Axis axis(Variable variable) {
    return variable.isWhole()
        ? Axis.counting(variable.name())
        : Axis.of(variable.name(), variable.symbol());
  }

  /** The best row, the bandwidth or the progress; and what the reader must be warned of. */
  static Caption of(String title, SweepTable table, int metric) {
    List<String> warnings = new ArrayList<>();
    if (table.oscillating() > 0) {
      warnings.add("At " + table.oscillating() + " points " + Reading.OSCILLATION + ".");
    }
    String gaps =
        table.gaps() == 0 ? "" : String.format(Locale.ROOT, " · %,d invalid", table.gaps());
    Metric shown = table.sweep().metrics().get(metric);
    return new Caption(title, finding(table, metric) + gaps, warnings)
        .explained(shown.name() + ": " + shown.explanation());
  }

  /** The bandwidth of a metric, if the frequency alone is swept. */
  static List<Bandwidth> bands(SweepTable table, int column) {
    Metric metric = table.sweep().metrics().get(column);
    return table.sweep().axes().size() > 1
        ? List.of()
        : Bandwidth.of(table).stream().filter(band -> band.metric().equals(metric)).toList();
  }

  private static String finding(SweepTable table, int column) {
    Sweep sweep = table.sweep();
    if (table.filled() < sweep.rows()) {
      return String.format(Locale.ROOT, "%,d of %,d designs", table.filled(), sweep.rows());
    }
    List<Bandwidth> bands = bands(table, column);
    if (!bands.isEmpty()) {
      return bands.getFirst().describe(sweep);
    }
    Metric metric = sweep.metrics().get(column);
    return table.best(column).stream()
        .mapToObj(row -> sweep.describeBest(metric, table.value(row, column), row))
        .findFirst()
        .orElse(table.remark(0));
  }
}
