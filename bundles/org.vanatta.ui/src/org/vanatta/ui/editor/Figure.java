package org.vanatta.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.charts.Ink;
import org.vanatta.figures.compare.MetricText;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;
import org.vanatta.solver.Wave;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.Solved;

/**
 * One key figure, ready to be shown.
 *
 * @param value empty where the metric has none for this design
 * @param change since the baseline, if one is pinned
 * @param wave the incidence that the figure speaks of, if it speaks of one
 */
record Figure(
    Metric metric, OptionalDouble value, OptionalDouble change, Optional<Wave> wave, String fault) {
  /** Metrics that only some designs have, and that those designs are made for. */
  private static final List<String> SPECIAL =
      List.of("feedResistance", "feedReactance", "loopGain", "differentialMin", "shiftedMin");

  /** Works out the figures, which may take as long as a solve. */
  static List<Figure> all(
      List<String> names, Solved solved, Optional<Baseline> baseline, Progress progress) {
    return Stream.concat(SPECIAL.stream(), names.stream())
        .distinct()
        .flatMap(name -> Metrics.named(name).stream())
        .filter(metric -> metric.appliesTo(solved.snapshot()))
        .map(metric -> of(metric, solved.result().withProgress(progress), baseline, progress))
        .toList();
  }

  private static Figure of(
      Metric metric, Result result, Optional<Baseline> baseline, Progress progress) {
    try {
      double value = metric.value(result);
      Optional<Wave> wave =
          metric.name().startsWith("worst")
              ? Optional.of(result.scan().worstCase().wave())
              : Optional.empty();
      OptionalDouble change =
          baseline
              .map(pinned -> change(metric, value, pinned.solved(), progress))
              .orElse(OptionalDouble.empty());
      return new Figure(metric, OptionalDouble.of(value), change, wave, "");
    } catch (InvalidDesignException e) {
      return new Figure(
          metric,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          e.problem().cause());
    }
  }

  private static OptionalDouble change(
      Metric metric, double value, Solved before, Progress progress) {
    try {
      return OptionalDouble.of(value - metric.value(before.result().withProgress(progress)));
    } catch (InvalidDesignException e) {
      return OptionalDouble.empty();
    }
  }

  String number() {
    return value.isPresent() ? digits(value.getAsDouble()) : "–";
  }

  /** What stands after the number: its unit, and the angle of the worst case. */
  String unit() {
    return metric.name().equals("worstCase") && wave.isPresent()
        ? String.format(Locale.ROOT, "g at %.1f°", wave.get().theta())
        : metric.unit();
  }

  /** The change with its sign, or empty text. */
  String changeText() {
    double amount = change.orElse(0);
    return Math.abs(amount) < 0.005 ? "" : (amount > 0 ? "▲" : "▼") + digits(Math.abs(amount));
  }

  Ink changeInk() {
    boolean higher = change.orElse(0) > 0;
    return metric.better() == Metric.Better.NEITHER
        ? Ink.MUTED
        : higher == (metric.better() == Metric.Better.HIGHER) ? Ink.GREEN : Ink.RED;
  }

  String explanation() {
    return Stream.of(
            metric.label()
                + " ("
                + metric.name()
                + "): "
                + metric.explanation()
                + MetricText.remark(metric, value),
            fault,
            changeText().isEmpty() ? "" : "The arrow gives the change since the baseline.",
            wave.isPresent() ? "Click to turn the wave to that angle." : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String digits(double number) {
    double size = Math.abs(number);
    String format = size >= 1000 ? "%.0f" : size >= 100 ? "%.1f" : "%.2f";
    return String.format(Locale.ROOT, format, size < 0.005 ? 0 : number).replace('-', '−');
  }
}
