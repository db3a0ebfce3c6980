package org.vanatta.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.sweep.SweepRow;

/** What is worth telling of the rows that have streamed past, in constant memory. */
final class SweepTally implements Consumer<SweepRow> {
  private final Sweep sweep;
  private final Metric lead;
  private Optional<SweepRow> best = Optional.empty();
  private Optional<SweepRow> firstGap = Optional.empty();
  private long rows;
  private long gaps;
  private long oscillating;

  SweepTally(Sweep sweep) {
    this.sweep = sweep;
    lead = sweep.metrics().getFirst();
  }

  @Override
  public void accept(SweepRow row) {
    rows++;
    oscillating += row.reading().mayOscillate() ? 1 : 0;
    if (!row.reading().isWhole() && gaps++ == 0) {
      firstGap = Optional.of(row);
    }
    double held = best.isPresent() ? valueOf(best.get()) : Double.NaN;
    if (row.index() < sweep.points()
        && !row.reading().mayOscillate()
        && Sweep.beats(lead, valueOf(row), held)) {
      best = Optional.of(row);
    }
  }

  private static double valueOf(SweepRow row) {
    return row.reading().values()[0];
  }

  /**
   * Where the first metric is best in the design's own model, among the rows that cannot oscillate.
   */
  Optional<String> best() {
    return best.map(row -> sweep.describeBest(lead, valueOf(row), row.index()));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    firstGap.ifPresent(
        row ->
            warnings.add(
                gaps
                    + " of "
                    + rows
                    + " points are gaps; the first is at "
                    + sweep.describe(row.index(), Set.of())
                    + ": "
                    + row.reading().problem()));
    if (oscillating > 0) {
      warnings.add("at " + oscillating + " of " + rows + " points " + Reading.OSCILLATION);
    }
    return warnings;
  }
}
