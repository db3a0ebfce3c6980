package org.vanatta.analysis.study.sweep;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.StudyException;

/** Keeps the rows of a sweep for charts and tables. It may be read while one thread fills it. */
public final class SweepTable implements Consumer<SweepRow> {
  /** The most rows that are kept in memory. */
  public static final int MAX_ROWS = 1_000_000;

  private final Sweep sweep;
  private final double[][] columns;
  private final @Nullable String[] remarks;
  private String lastRemark = "";
  private int gaps;
  private int oscillating;

  /** Written last for each row, so that a reader who sees the count sees the rows. */
  private volatile int filled;

  /**
   * An empty table.
   *
   * @throws StudyException if the sweep is too large to keep
   */
  public SweepTable(Sweep sweep) {
    if (sweep.rows() > MAX_ROWS) {
      throw new StudyException(
          String.format(
              Locale.ROOT,
              "the sweep has %,d points, and a chart or table holds %,d; take larger steps,"
                  + " or stream it with vanatta sweep --format csv",
              sweep.rows(),
              MAX_ROWS));
    }
    this.sweep = sweep;
    columns = new double[sweep.metrics().size()][(int) sweep.rows()];
    Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
    remarks = new @Nullable String[(int) sweep.rows()];
  }

  @Override
  public void accept(SweepRow row) {
    int index = (int) row.index();
    for (int metric = 0; metric < columns.length; metric++) {
      columns[metric][index] = row.reading().values()[metric];
    }
    // Neighbouring gaps mostly have one reason, which they share to save memory.
    lastRemark = row.reading().remark().equals(lastRemark) ? lastRemark : row.reading().remark();
    remarks[index] = lastRemark;
    gaps += row.reading().isWhole() ? 0 : 1;
    oscillating += row.reading().mayOscillate() ? 1 : 0;
    filled = index + 1;
  }

  public Sweep sweep() {
    return sweep;
  }

  /** The rows that have been solved. */
  public int filled() {
    return filled;
  }

  /** The rows that lack a value. */
  public int gaps() {
    return gaps;
  }

  /** The rows whose loop gain reaches 1. */
  public int oscillating() {
    return oscillating;
  }

  /** A metric in a row; NaN in a gap, or where the sweep has not come yet. */
  public double value(int row, int metric) {
    return row < filled ? columns[metric][row] : Double.NaN;
  }

  /** Why a row is a gap, or a warning about it, or empty text. */
  public String remark(int row) {
    return row < filled && remarks[row] instanceof String remark ? remark : "";
  }

  /** Whether a row has no value at all. */
  public boolean isGap(int row) {
    return IntStream.range(0, columns.length).allMatch(metric -> Double.isNaN(value(row, metric)));
  }

  /** A row that has been solved. */
  public SweepRow row(int row) {
    double[] values =
        IntStream.range(0, columns.length).mapToDouble(metric -> value(row, metric)).toArray();
    boolean oscillates = remark(row).equals(Reading.OSCILLATION);
    return sweep.row(row, new Reading(values, oscillates ? "" : remark(row), oscillates));
  }

  /** Whether a metric is better in one row than in another. One that may oscillate never is. */
  public boolean beats(int row, int other, int metric) {
    return Sweep.beats(sweep.metrics().get(metric), trusted(row, metric), trusted(other, metric));
  }

  private double trusted(int row, int metric) {
    return remark(row).equals(Reading.OSCILLATION) ? Double.NaN : value(row, metric);
  }

  /** The row of the design's own model in which a metric is best. */
  public OptionalInt best(int metric) {
    int best = 0;
    for (int row = 1; row < Math.min(filled, sweep.points()); row++) {
      best = beats(row, best, metric) ? row : best;
    }
    return Double.isNaN(trusted(best, metric)) ? OptionalInt.empty() : OptionalInt.of(best);
  }
}
