package org.vanatta.figures.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.study.Requirement;
import org.vanatta.analysis.study.tolerance.Influence;
import org.vanatta.analysis.study.tolerance.Spread;
import org.vanatta.analysis.study.tolerance.ToleranceReport;
import org.vanatta.analysis.study.tolerance.ToleranceReport.BandPoint;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Outcome;
import org.vanatta.analysis.study.tolerance.ToleranceReport.Yield;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Band;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Wave;

/** Charts of a tolerance study. */
public record ToleranceFigures(ToleranceReport report) {
  /** The metrics that are one point of the backscatter curve, so that a bound is a line in it. */
  private static final Set<String> ON_THE_CURVE =
      Set.of("backscatterMin", "worstCase", "backscatterMax");

  private static final int BINS = 30;
  private static final int MOST_BARS = 8;
  private static final Pen LIMIT = Pen.of(Ink.RED).dashed().thin();

  /** The backscatter as designed, inside the range that the built copies cover. */
  public XyChart band() {
    List<Wave> waves = report.band().stream().map(BandPoint::wave).toList();
    Samples x = MetricAxes.places(waves);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Band("all copies", Ink.SKY, x, along(Spread::min), along(Spread::max)));
    layers.add(
        new Band(
            "5 to 95 %",
            Ink.BLUE, x, along(each -> each.percentile(5)), along(each -> each.percentile(95))));
    Pen pen = x.size() == 1 ? Pen.points(Ink.BLUE, Pen.Symbol.DOT) : Pen.of(Ink.BLUE);
    layers.add(Curve.of("as designed", pen, x, along(Spread::nominal)));
    for (Yield each : report.yields()) {
      Requirement requirement = each.requirement();
      if (ON_THE_CURVE.contains(requirement.metric().name())) {
        layers.add(
            Rule.atY(
                requirement.metric().name().equals("worstCase")
                    ? "required"
                    : "required at the listed angles",
                LIMIT,
                requirement.bound()));
      }
    }
    String detail =
        report.yields().isEmpty() ? report.samples() + " built copies" : report.describeYield();
    return XyChart.of(
        new Caption("Backscatter as built", detail, report.warnings()),
        MetricAxes.incidence(waves),
        MetricAxes.BACKSCATTER,
        layers);
  }

  private Samples along(ToDoubleFunction<Spread> statistic) {
    return Samples.of(
        report.band().size(), i -> statistic.applyAsDouble(report.band().get(i).spread()));
  }

  /** How often a metric takes each value. */
  public XyChart histogram(Outcome outcome) {
    Spread spread = outcome.spread();
    double margin = spread.max() > spread.min() ? 0 : 0.5;
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Bars.histogram(
            "", Ink.BLUE, spread.min() - margin, spread.max() + margin, spread.histogram(BINS)));
    layers.add(Rule.atX("as designed", Pen.of(Ink.STRONG).thin(), spread.nominal()));
    for (Yield each : report.yields()) {
      if (each.requirement().metric().equals(outcome.metric())) {
        layers.add(Rule.atX("required", LIMIT, each.requirement().bound()));
      }
    }
    String detail =
        "Mean "
            + Numerals.withUnit(spread.mean(), outcome.metric().unit())
            + " · σ "
            + Numerals.significant(spread.standardDeviation(), 2)
            + " · 90 % from "
            + Numerals.significant(spread.percentile(5), 3)
            + " to "
            + Numerals.significant(spread.percentile(95), 3);
    return XyChart.of(
        Caption.of("Spread of " + outcome.metric().name(), detail),
        MetricAxes.of(outcome.metric()),
        Axis.counting("Copies"),
        layers);
  }

  /** Which tolerances move a metric most. */
  public XyChart ranking(Outcome outcome) {
    List<Influence> shown = outcome.influences().stream().limit(MOST_BARS).toList();
    double[] shares =
        shown.stream().mapToDouble(each -> Math.rint(1000 * each.share()) / 10).toArray();
    return XyChart.of(
        Caption.of(
            "What moves " + outcome.metric().name(), "Matters most: " + shown.getFirst().culprit()),
        Axis.of("Share of the spread", "%"),
        Axis.categories("", shown.stream().map(Influence::label).toList()),
        List.of(Bars.rows("", Ink.ORANGE, shares)));
  }
}
