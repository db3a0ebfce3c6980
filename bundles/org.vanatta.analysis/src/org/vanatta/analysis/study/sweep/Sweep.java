package org.vanatta.analysis.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Effort;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.OrderedWork;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.Variable;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.evaluation.Scope;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Progress;

/**
 * Metrics for every combination of some values. Rows run through the last axis fastest and through
 * the solver models slowest. A swept frequency meets the hardware as it was designed.
 */
public final class Sweep {
  /** The most rows: some days of work for the smallest designs. */
  public static final long MAX_ROWS = 10_000_000_000L;

  private final Snapshot base;
  private final List<SweepAxis> axes;
  private final List<ModelKind> models;
  private final Gauge gauge;
  private final List<String> names;
  private final long points;
  private final int frequencyAxis;

  /**
   * Takes a study as it stands now.
   *
   * @throws StudyException if it cannot be run
   */
  public Sweep(Snapshot base, SweepStudy study) {
    this.base = base;
    axes = study.getVariations().stream().map(each -> SweepAxis.of(base, each)).toList();
    Variable.requireDistinct(axes.stream().map(SweepAxis::variable).toList(), "line=0:1:0.01");
    Set<ModelKind> kinds = new LinkedHashSet<>(List.of(base.model()));
    kinds.addAll(study.getModels());
    models = List.copyOf(kinds);
    requireWithinLimit(
        axes.stream().mapToDouble(SweepAxis::size).reduce(models.size(), (a, b) -> a * b));
    points = axes.stream().mapToLong(SweepAxis::size).reduce(1, (a, b) -> a * b);
    gauge = Gauge.of(base, study.getMetrics());
    Set<String> all = new LinkedHashSet<>();
    axes.forEach(axis -> all.add(axis.variable().name()));
    base.names().stream().filter(name -> !name.equals(Scope.FREQUENCY)).forEach(all::add);
    names = List.copyOf(all);
    frequencyAxis = names.indexOf(Scope.FREQUENCY);
  }

  static void requireWithinLimit(double rows) {
    if (rows > MAX_ROWS) {
      throw new StudyException(
          String.format(
              Locale.ROOT,
              "the sweep has %.3g points, over the limit of %,d; take larger steps",
              rows,
              MAX_ROWS));
    }
  }

  /** The design from which it starts. */
  public Snapshot base() {
    return base;
  }

  public List<SweepAxis> axes() {
    return axes;
  }

  /** The design's own model, then the overlays. */
  public List<ModelKind> models() {
    return models;
  }

  public List<Metric> metrics() {
    return gauge.metrics();
  }

  /** The varied names, then the design's other parameters, which may follow them. */
  public List<String> names() {
    return names;
  }

  /** The combinations of values. */
  public long points() {
    return points;
  }

  /** The combinations in all models. */
  public long rows() {
    return points * models.size();
  }

  /** How many rows lie between neighbouring values of an axis. */
  public long stride(int axis) {
    long stride = 1;
    for (int later = axis + 1; later < axes.size(); later++) {
      stride *= axes.get(later).size();
    }
    return stride;
  }

  /** Which of an axis's values a row has. */
  public long position(long row, int axis) {
    return row / stride(axis) % axes.get(axis).size();
  }

  /** The value of an axis in a row, in the unit of its variable. */
  public double value(long row, int axis) {
    return axes.get(axis).value(position(row, axis));
  }

  public ModelKind model(long row) {
    return models.get((int) (row / points));
  }

  /** A row's values in words, without those of some axes: "line 0.75 λ, z0 60 Ω". */
  public String describe(long row, Set<Integer> without) {
    List<String> parts = new ArrayList<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      Variable variable = axes.get(axis).variable();
      if (!without.contains(axis)) {
        parts.add(variable.name() + " " + variable.format(value(row, axis)));
      }
    }
    if (models.size() > 1) {
      parts.add(model(row).getLiteral());
    }
    return String.join(", ", parts);
  }

  /** Whether one value of a metric is better than another. Where neither way is, larger counts. */
  public static boolean beats(Metric metric, double value, double other) {
    double sign = metric.better() == Metric.Better.LOWER ? -1 : 1;
    return !Double.isNaN(value) && !(sign * value <= sign * other);
  }

  /** The best row in words: "Largest backscatterMin 2.618 at line 0.75 λ". */
  public String describeBest(Metric metric, double value, long row) {
    return (metric.better() == Metric.Better.LOWER ? "Least " : "Largest ")
        + metric.name()
        + " "
        + Numbers.significant(value, 4)
        + " at "
        + describe(row, Set.of());
  }

  /** What a row gives the parameters. The frequency of the wave is no part of a design. */
  public Map<String, Expression> settings(long row) {
    Map<String, Expression> settings = new LinkedHashMap<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      SweepAxis values = axes.get(axis);
      if (!values.variable().isFrequency()) {
        settings.put(values.variable().name(), values.expression(position(row, axis)));
      }
    }
    return settings;
  }

  /** The place of the frequency among the axes, or -1. */
  public int frequencyAxis() {
    return frequencyAxis;
  }

  /** Solves a share of the rows on all cores, and hands them over in order. */
  public void run(Part part, Progress progress, Consumer<SweepRow> sink) {
    long start = part.start(rows());
    long end = part.end(rows());
    new OrderedWork(effort().threads(), progress)
        .forEach(
            start,
            end,
            index -> row(index, progress),
            row -> {
              sink.accept(row);
              progress.report("Sweeping", (row.index() + 1.0 - start) / (end - start));
            });
  }

  /** What one row costs, judged by the first and the last. */
  public Effort effort() {
    List<Snapshot> ends = new ArrayList<>();
    for (long first = 0; first < rows(); first += points) {
      ends.addAll(List.of(hardware(first), hardware(first + points - 1)));
    }
    return Effort.of(ends, gauge);
  }

  /** The metrics of this sweep for any design, such as the one being edited. */
  public Reading read(Snapshot design, Progress progress) {
    return gauge.read(design, progress);
  }

  /** The same for a design that is solved already. */
  public Reading read(Result result) {
    return gauge.read(result);
  }

  private Snapshot hardware(long row) {
    return base.with(settings(row)).withModel(model(row));
  }

  private SweepRow row(long index, Progress progress) {
    Snapshot design = hardware(index);

    Reading reading;
    try {
      design = frequencyAxis < 0 ? design : design.atFrequency(hertz(index));
      reading = gauge.read(design, progress);
    } catch (InvalidDesignException e) {
      reading = Reading.gap(metrics().size(), e.problem().message());
    }
    return row(index, design, reading);
  }

  /** A row whose metrics are known. */
  SweepRow row(long index, Reading reading) {
    return row(index, hardware(index), reading);
  }

  private SweepRow row(long index, Snapshot design, Reading reading) {
    double[] parameters = new double[names.size()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = i == frequencyAxis ? hertz(index) : bare(names.get(i), design.scope());
    }
    return new SweepRow(index, parameters, reading);
  }

  /** The frequency of a row, without the error that binary arithmetic adds to 3.21 times 10⁹. */
  double hertz(long row) {
    int axis = frequencyAxis();
    double scale = axes.get(axis).variable().unit().scale();
    return Math.rint(value(row, axis) * scale * 1000) / 1000;
  }

  private static double bare(String name, Scope scope) {
    try {
      return Kind.ANY.bare(scope.valueOf(name), scope);
    } catch (InvalidDesignException | ExpressionException toldByTheReading) {
      return Double.NaN;
    }
  }
}
