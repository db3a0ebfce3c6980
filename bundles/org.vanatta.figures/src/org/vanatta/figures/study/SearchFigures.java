package org.vanatta.figures.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.study.FineScan;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.search.Candidate;
import org.vanatta.analysis.study.search.Objective;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Wave;

/** Charts of what a search has found. */
public final class SearchFigures {
  /** The name of the mark on the chosen point of a front. */
  public static final String CHOSEN = "chosen";

  private SearchFigures() {}

  /** The backscatter of the design that a search began with, and of the one that it found. */
  public static XyChart beforeAndAfter(Result before, Optional<Result> after) {
    Result last = after.orElse(before);
    List<Wave> waves = FineScan.of(last.assembly());
    List<Layer> layers = new ArrayList<>();
    layers.add(curve("before", Pen.of(Ink.MUTED).thin(), before, waves));
    after.ifPresent(result -> layers.add(curve("after", Pen.of(Ink.BLUE), result, waves)));
    return XyChart.of(
        new Caption(
            "Backscatter before and after",
            "",
            last.mayOscillate() ? List.of(last.stability().warning()) : List.of()),
        MetricAxes.incidence(waves),
        MetricAxes.BACKSCATTER,
        layers);
  }

  private static Curve curve(String name, Pen pen, Result result, List<Wave> waves) {
    Pen drawn = waves.size() == 1 ? pen.with(Pen.Symbol.DOT) : pen;
    return Curve.of(
        name,
        drawn,
        MetricAxes.places(waves),
        Samples.of(result.solution().scan(waves).backscatter()));
  }

  /**
   * The first objective against the second. Point i of the first layer is candidate i.
   *
   * @param before the design that the search began with
   */
  public static XyChart front(
      Search search, List<Candidate> points, Result before, Optional<Candidate> chosen) {
    double[] start =
        new Gauge(search.objectives().stream().map(Objective::metric).toList(), false)
            .read(before)
            .values();
    Map<Integer, String> notes = new HashMap<>();
    for (int i = 0; i < points.size(); i++) {
      notes.put(i, search.space().describe(points.get(i).point()));
    }
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Curve(
            "front",
            Pen.of(Ink.BLUE).with(Pen.Symbol.DOT),
            Samples.of(points.size(), i -> points.get(i).objectives()[1]),
            Samples.of(points.size(), i -> points.get(i).objectives()[0]),
            notes));
    if (Double.isFinite(start[0] + start[1])) {
      layers.add(new Mark("before", Ink.MUTED, Pen.Symbol.DIAMOND, start[1], start[0], ""));
    }
    chosen.ifPresent(
        point ->
            layers.add(
                new Mark(
                    CHOSEN,
                    Ink.ORANGE,
                    Pen.Symbol.RING,
                    point.objectives()[1],
                    point.objectives()[0],
                    "")));
    Objective first = search.objectives().getFirst();
    Objective second = search.objectives().getLast();
    return XyChart.of(
        Caption.of("Trade-off: " + first + " against " + second),
        roomy(MetricAxes.of(second.metric()), points, start[1]),
        MetricAxes.of(first.metric()),
        layers);
  }

  /** Keeps the ends of a front off the frame, where they could not be seen or clicked. */
  private static Axis roomy(Axis axis, List<Candidate> points, double start) {
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                points.stream().mapToDouble(each -> each.objectives()[1]), DoubleStream.of(start))
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = (span.getMax() - span.getMin()) / 25;
    return margin > 0 ? axis.range(span.getMin() - margin, span.getMax() + margin) : axis;
  }
}
