package org.vanatta.analysis.study.tolerance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.OrderedWork;
import org.vanatta.analysis.study.Reading;
import org.vanatta.model.evaluation.InvalidDesignException;

/**
 * Finds which tolerance matters most by building copies with one at a time. Slopes would not do: at
 * an optimum they vanish, and a least value over angles has none.
 */
final class Ranking {
  static final int MOST_COPIES = 250;

  /** Above so many separate errors, a tolerance is only ranked as a whole. */
  private static final int MOST_PARTS = 48;

  /** The readings of one tolerance alone: in random copies, and with each part at either end. */
  private record Alone(Tolerance tolerance, List<Reading> copies, List<Reading> ends) {}

  private final List<Alone> alone;

  Ranking(Workshop workshop, Gauge gauge, int samples, OrderedWork work) {
    int copies = Math.min(samples, MOST_COPIES);
    alone =
        workshop.tolerances().stream()
            .map(each -> measure(each, copies, workshop, gauge, work))
            .toList();
  }

  private static Alone measure(
      Tolerance tolerance, int copies, Workshop workshop, Gauge gauge, OrderedWork work) {
    int parts = tolerance.parts().size();
    return new Alone(
        tolerance,
        work.stage(
            "Ranking " + tolerance.label(),
            copies,
            n -> {
              try {
                return gauge.read(workshop.copy(n, each -> each == tolerance), work.progress());
              } catch (InvalidDesignException e) {
                return Reading.gap(gauge.metrics().size(), e.problem().message());
              }
            }),
        work.list(
            parts > 1 && parts <= MOST_PARTS ? 2 * parts : 0,
            n ->
                gauge.read(
                    workshop.withOneError(tolerance, (int) n / 2, n % 2 == 0 ? 1 : -1),
                    work.progress())));
  }

  /** The tolerances by their influence on one metric of the gauge, the strongest first. */
  List<Influence> influences(int column, double nominal) {
    double[] squares =
        alone.stream()
            .mapToDouble(each -> squaredChanges(each.copies(), column, nominal).average().orElse(0))
            .toArray();
    double sum = Arrays.stream(squares).sum();
    return IntStream.range(0, squares.length)
        .mapToObj(
            i ->
                new Influence(
                    alone.get(i).tolerance().label(),
                    Math.sqrt(squares[i]),
                    sum > 0 ? squares[i] / sum : 0,
                    parts(alone.get(i), column, nominal)))
        .sorted(Comparator.comparingDouble(Influence::change).reversed())
        .toList();
  }

  private static List<Influence.Part> parts(Alone alone, int column, double nominal) {
    return IntStream.range(0, alone.ends().size() / 2)
        .mapToObj(
            part ->
                new Influence.Part(
                    alone.tolerance().parts().get(part),
                    Math.sqrt(
                        squaredChanges(
                                alone.ends().subList(2 * part, 2 * part + 2), column, nominal)
                            .max()
                            .orElse(0))))
        .sorted(Comparator.comparingDouble(Influence.Part::change).reversed())
        .toList();
  }

  private static DoubleStream squaredChanges(List<Reading> readings, int column, double nominal) {
    return readings.stream()
        .mapToDouble(reading -> reading.values()[column])
        .filter(Double::isFinite)
        .map(value -> (value - nominal) * (value - nominal));
  }
}
