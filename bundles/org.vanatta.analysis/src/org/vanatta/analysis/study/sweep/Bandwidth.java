package org.vanatta.analysis.study.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.results.CrossSection;

/**
 * The band around the peak of a frequency sweep in which the return stays within 3 dB of the peak.
 *
 * @param row the peak's, which tells the values of the other axes
 * @param open whether the sweep ends, or has a gap, before the return falls: the band is wider
 */
public record Bandwidth(
    Metric metric, int row, double lowHz, double peakHz, double highHz, boolean open) {
  private static final double HALF_POWER_DB = 10 * Math.log10(2);

  private record Sample(int row, double hertz, double decibels) {}

  private record Edge(double hertz, boolean open) {}

  /** One for each metric of the return and each combination of the other axes. */
  public static List<Bandwidth> of(SweepTable table) {
    Sweep sweep = table.sweep();
    int axis = sweep.frequencyAxis();
    List<Bandwidth> bands = new ArrayList<>();
    if (axis < 0 || sweep.axes().get(axis).size() < 3 || table.filled() < sweep.rows()) {
      return bands;
    }
    for (int first = 0; first < sweep.rows(); first++) {
      for (int metric = 0;
          sweep.position(first, axis) == 0 && metric < sweep.metrics().size();
          metric++) {
        along(table, first, metric).ifPresent(bands::add);
      }
    }
    return bands;
  }

  private static Optional<Bandwidth> along(SweepTable table, int first, int column) {
    Sweep sweep = table.sweep();
    Metric metric = sweep.metrics().get(column);
    int axis = sweep.frequencyAxis();
    List<Sample> curve =
        IntStream.range(0, (int) sweep.axes().get(axis).size())
            .map(i -> first + i * (int) sweep.stride(axis))
            .mapToObj(
                row ->
                    new Sample(row, sweep.hertz(row), decibels(metric, table.value(row, column))))
            .sorted(Comparator.comparingDouble(Sample::hertz))
            .toList();
    return curve.stream()
        .filter(sample -> sample.decibels() > CrossSection.NULL_DB)
        .max(Comparator.comparingDouble(Sample::decibels))
        .map(
            peak -> {
              Edge low = edge(curve, curve.indexOf(peak), -1);
              Edge high = edge(curve, curve.indexOf(peak), 1);
              return new Bandwidth(
                  metric,
                  peak.row(),
                  low.hertz(),
                  peak.hertz(),
                  high.hertz(),
                  low.open() || high.open());
            });
  }

  /** The level of a return, or NaN for a metric that is none. */
  private static double decibels(Metric metric, double value) {
    return switch (metric.unit()) {
      case "g" -> 20 * Math.log10(value);
      case "dBsm", "dB λ²" -> value;
      default -> Double.NaN;
    };
  }

  private static Edge edge(List<Sample> curve, int peak, int direction) {
    double level = curve.get(peak).decibels() - HALF_POWER_DB;
    Sample inside = curve.get(peak);
    for (int i = peak + direction; i >= 0 && i < curve.size(); i += direction) {
      Sample next = curve.get(i);
      if (Double.isNaN(next.decibels())) {
        break;
      }
      if (next.decibels() < level) {
        double share = (inside.decibels() - level) / (inside.decibels() - next.decibels());
        return new Edge(inside.hertz() + share * (next.hertz() - inside.hertz()), false);
      }
      inside = next;
    }
    return new Edge(inside.hertz(), true);
  }

  public double widthHz() {
    return highHz - lowHz;
  }

  /** The width as a share of the band's middle. */
  public double fraction() {
    return widthHz() / ((lowHz + highHz) / 2);
  }

  /** In words: "412 MHz (12.8 %), 3.01 GHz to 3.422 GHz". */
  public String describe(Sweep sweep) {
    String others = sweep.describe(row, Set.of(sweep.frequencyAxis()));
    return "3 dB bandwidth of "
        + metric.name()
        + (others.isEmpty() ? "" : " at " + others)
        + (open ? ": at least " : ": ")
        + hertz(widthHz())
        + " ("
        + Numbers.significant(100 * fraction(), 3)
        + " %), "
        + hertz(lowHz)
        + " to "
        + hertz(highHz);
  }

  private static String hertz(double value) {
    return Numbers.hertz(Double.parseDouble(Numbers.significant(value, 4)));
  }
}
