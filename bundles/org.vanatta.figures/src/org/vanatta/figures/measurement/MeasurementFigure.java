package org.vanatta.figures.measurement;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.Captions;
import org.vanatta.figures.Shown;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.expression.Kind;

/** One measurement as points, over the curves of the model. */
public final class MeasurementFigure {

  private static final String EXPLANATION =
      "The difference is the model less the measurement, in decibels. Nulls count as no deeper than "
          + (int) Agreement.DYNAMIC_RANGE_DB
          + " dB under the measured peak. A level without a reference is shifted to the model's mean.";

  private static final int ANGLES = 721;

  /**
   * Against the frequency or a parameter each sample is a solve, so only small designs get more.
   */
  private static final int SOLVES = 161;

  private static final int MOST_UNKNOWNS_FOR_MORE = 100;

  /** With more points than this, rings would hide the model's curve. */
  private static final int MOST_RINGS = 200;

  private MeasurementFigure() {}

  /**
   * Both levels.
   *
   * @param shown the first is the design that holds the measurement; others that cannot be solved
   *     along its axis are left out
   */
  public static XyChart of(List<Shown> shown, Measurement measurement, Agreement agreement) {
    List<Agreement.Point> points = agreement.points();
    List<Layer> layers = new ArrayList<>();
    layers.add(subject(shown.getFirst(), measurement, agreement));
    for (Shown overlay : shown.subList(1, shown.size())) {
      curve(overlay, measurement, agreement).ifPresent(layers::add);
    }
    Samples measured = along(points, Agreement.Point::measuredDbsm);
    layers.add(Curve.of("measured", dots(points), along(points, Agreement.Point::x), measured));
    double floor = measured.finite().max().orElse(0) - Agreement.DYNAMIC_RANGE_DB;
    boolean deep =
        layers.stream()
            .anyMatch(
                layer ->
                    layer instanceof Curve curve && curve.y().finite().anyMatch(y -> y < floor));
    Axis level = Axis.of("Cross section", "dBsm");
    return XyChart.of(
        caption(shown, agreement.name() + ": measurement and model", agreement),
        axis(agreement),
        deep ? level.from(floor) : level,
        layers);
  }

  /** A design after a fit, with what it gave before. */
  public static XyChart fitted(Result before, Result after, Measurement measurement) {
    List<Shown> shown =
        List.of(Shown.of("fitted", after, Ink.BLUE), Shown.former("before", before));
    return of(shown, measurement, Agreement.of(after, measurement));
  }

  /** The model less the measurement. */
  public static XyChart differences(List<Shown> shown, Agreement agreement) {
    List<Agreement.Point> points = agreement.points();
    Curve curve =
        Curve.of(
            "difference",
            dots(points),
            along(points, Agreement.Point::x),
            along(points, Agreement.Point::differenceDb));
    return XyChart.of(
        caption(shown.subList(0, 1), "The model less " + agreement.name(), agreement),
        axis(agreement),
        Axis.of("Difference", "dB"),
        List.of(Rule.atY("", Pen.of(Ink.MUTED).thin(), 0), curve));
  }

  private static Curve subject(Shown shown, Measurement measurement, Agreement agreement) {
    List<Agreement.Point> points = agreement.points();
    return curve(shown, measurement, agreement)
        .orElseGet(
            () ->
                Curve.of(
                    shown.label(),
                    shown.pen(),
                    along(points, Agreement.Point::x),
                    along(points, Agreement.Point::modelDbsm)));
  }

  private static Optional<Curve> curve(Shown shown, Measurement measurement, Agreement agreement) {
    Samples places = along(agreement.points(), Agreement.Point::x);
    MeasuredAxis axis = agreement.axis();
    boolean small = shown.result().solution().prepared().unknowns() <= MOST_UNKNOWNS_FOR_MORE;
    int wanted = axis.isAngle() ? ANGLES : small && axis.kind() != Kind.COUNT ? SOLVES : 0;
    if (wanted > places.size()) {
      DoubleSummaryStatistics ends = places.stream().summaryStatistics();
      places = Samples.between(ends.getMin(), ends.getMax(), wanted);
    }
    try {
      double[] levels =
          Agreement.modelAt(shown.result(), measurement, places.stream().boxed().toList());
      return Optional.of(Curve.of(shown.label(), shown.pen(), places, Samples.of(levels)));
    } catch (InvalidDesignException unsolvable) {
      return Optional.empty();
    }
  }

  private static Pen dots(List<Agreement.Point> points) {
    return points.size() > MOST_RINGS
        ? Pen.of(Ink.STRONG).thin()
        : Pen.points(Ink.STRONG, Pen.Symbol.RING).thin();
  }

  private static Caption caption(List<Shown> shown, String title, Agreement agreement) {
    return new Caption(title, agreement.summary(), Captions.warnings(shown), EXPLANATION);
  }

  private static Axis axis(Agreement agreement) {
    MeasuredAxis axis = agreement.axis();
    return axis.isAngle()
        ? Axis.of("Angle of incidence θ", axis.symbol())
        : Axis.of(axis.name(), axis.symbol());
  }

  private static Samples along(
      List<Agreement.Point> points, ToDoubleFunction<Agreement.Point> value) {
    return Samples.of(points.stream().mapToDouble(value).toArray());
  }
}
