package org.vanatta.analysis.study.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.study.Effort;
import org.vanatta.analysis.study.FineScan;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.OrderedWork;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.Requirement;
import org.vanatta.analysis.study.StudyException;
import org.vanatta.analysis.study.tolerance.ToleranceReport.BandPoint;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Outcome;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Yield;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;

/** A Monte Carlo study: solves many copies of a design, each built with its own random errors. */
public final class ToleranceRun {
  /** The most copies. */
  public static final int MAX_SAMPLES = 200_000;

  /** The band has settled after so many copies. */
  private static final int FOR_THE_BAND = 1000;

  private static final int FOR_A_PREVIEW = 40;

  private static final List<String> USUAL_METRICS =
      List.of("backscatterMin", "backscatterMean", "deviation");

  private record Built(Reading reading, double[] backscatter) {}

  private final Workshop workshop;
  private final List<Requirement> requirements;
  private final Gauge gauge;
  private final int samples;

  /**
   * Takes a study as it stands now.
   *
   * @throws StudyException if it cannot be run
   */
  public ToleranceRun(Snapshot base, ToleranceStudy study) {
    samples = study.getSamples();
    if (samples < 2 || samples > MAX_SAMPLES) {
      throw new StudyException(
          "a tolerance study takes from 2 to " + MAX_SAMPLES + " samples, not " + samples);
    }
    requirements = Requirement.parse(study.getRequirements());
    List<String> shown = study.getMetrics().isEmpty() ? USUAL_METRICS : study.getMetrics();
    Stream<String> required = requirements.stream().map(each -> each.metric().name());
    gauge =
        Gauge.of(
            base,
            (study.getMetrics().isEmpty()
                    ? Stream.concat(required, shown.stream())
                    : Stream.concat(shown.stream(), required))
                .toList());
    workshop =
        new Workshop(base, Tolerance.of(base, study), study.getDistribution(), study.getSeed());
  }

  /** About how long it takes on this machine. */
  public double seconds() {
    // The curves of the band cost about as much as three designs each.
    double designs =
        samples
            + 3 * Math.min(samples, FOR_THE_BAND)
            + Ranking.MOST_COPIES * workshop.tolerances().size();
    return Effort.of(List.of(workshop.nominal()), gauge).seconds(designs);
  }

  /** Solves the copies on all cores. The same seed gives the same report. */
  public ToleranceReport run(Progress progress) {
    return run(samples, progress);
  }

  /** The report of the first few copies, with no progress of its own. */
  public ToleranceReport preview(Progress progress) {
    return run(Math.min(samples, FOR_A_PREVIEW), Gauge.quiet(progress));
  }

  private ToleranceReport run(int number, Progress progress) {
    Snapshot base = workshop.nominal();
    List<Wave> waves = FineScan.of(base.assemble());
    Built nominal = solve(base, waves, progress);
    if (!nominal.reading().isWhole()) {
      throw new StudyException(nominal.reading().problem());
    }
    OrderedWork work = new OrderedWork(Effort.of(List.of(base), gauge).threads(), progress);
    List<Built> copies =
        work.stage(
            "Building copies",
            number,
            n -> build(n, n < FOR_THE_BAND ? waves : List.of(), progress));
    List<Reading> readings = copies.stream().map(Built::reading).toList();
    if (readings.stream().noneMatch(Reading::isWhole)) {
      throw new StudyException(
          "no copy can be solved, so tighten the tolerances: " + readings.getFirst().problem());
    }
    Ranking ranking = new Ranking(workshop, gauge, number, work);
    List<Outcome> outcomes = new ArrayList<>();
    for (int column = 0; column < gauge.metrics().size(); column++) {
      double value = nominal.reading().values()[column];
      Spread spread = new Spread(value, column(readings, column));
      outcomes.add(
          new Outcome(gauge.metrics().get(column), spread, ranking.influences(column, value)));
    }
    return new ToleranceReport(
        number,
        count(readings, requirements),
        outcomes,
        requirements.stream()
            .map(each -> new Yield(each, count(readings, List.of(each)) / (double) number))
            .toList(),
        band(waves, nominal, copies),
        warnings(readings));
  }

  private Built build(long number, List<Wave> waves, Progress progress) {
    try {
      return solve(workshop.copy(number, any -> true), waves, progress);
    } catch (InvalidDesignException e) {
      return new Built(Reading.gap(gauge.metrics().size(), e.problem().message()), new double[0]);
    }
  }

  private Built solve(Snapshot copy, List<Wave> waves, Progress progress) {
    Result result = copy.solve(Gauge.quiet(progress));
    double[] backscatter =
        waves.isEmpty()
            ? new double[0]
            : result.guarded(() -> result.solution().scan(waves).backscatter());
    return new Built(gauge.read(result), backscatter);
  }

  private static double[] column(List<Reading> readings, int column) {
    return readings.stream().mapToDouble(reading -> reading.values()[column]).toArray();
  }

  private int count(List<Reading> readings, List<Requirement> conditions) {
    List<Metric> metrics = gauge.metrics();
    return (int)
        readings.stream()
            .filter(Reading::isWhole)
            .filter(
                reading ->
                    conditions.stream()
                        .allMatch(
                            each -> each.isMetBy(reading.values()[metrics.indexOf(each.metric())])))
            .count();
  }

  private static List<BandPoint> band(List<Wave> waves, Built nominal, List<Built> copies) {
    List<double[]> curves =
        copies.stream().map(Built::backscatter).filter(curve -> curve.length > 0).toList();
    return IntStream.range(0, curves.isEmpty() ? 0 : waves.size())
        .mapToObj(
            i ->
                new BandPoint(
                    waves.get(i),
                    new Spread(
                        nominal.backscatter()[i],
                        curves.stream().mapToDouble(curve -> curve[i]).toArray())))
        .toList();
  }

  private static List<String> warnings(List<Reading> readings) {
    List<String> warnings = new ArrayList<>();
    List<Reading> failed = readings.stream().filter(reading -> !reading.isWhole()).toList();
    if (!failed.isEmpty()) {
      warnings.add(
          failed.size()
              + " of "
              + readings.size()
              + " copies cannot be solved, and count as failures: "
              + failed.getFirst().problem());
    }
    long oscillating = readings.stream().filter(Reading::mayOscillate).count();
    if (oscillating > 0) {
      warnings.add(
          "in " + oscillating + " of " + readings.size() + " copies " + Reading.OSCILLATION);
    }
    return warnings;
  }
}
