package org.vanatta.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.search.Candidate;
import org.vanatta.analysis.study.search.Front;
import org.vanatta.analysis.study.search.Objective;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.analysis.study.search.SearchSpace;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.study.SearchFigures;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Solved;

/**
 * What a search has found so far, ready to be shown. It is worked out off the UI thread.
 *
 * @param designs what each design that was found gives the parameters
 * @param chosen the one of them that is compared with the start
 */
record SearchOutcome(
    List<Line> lines,
    List<XyChart> charts,
    String status,
    List<Map<String, Expression>> designs,
    int chosen) {
  /** A parameter or a metric before and after; a positive change is for the better. */
  record Line(String name, String explanation, String before, String after, int change) {}

  /**
   * Works it out.
   *
   * @param chosen the point of a front to compare, or -1 for its middle
   * @param running whether the search goes on, so that only its objectives are worth the time
   * @param objective the metric to list first while nothing has been found
   */
  static SearchOutcome of(
      Optional<Search> search,
      int chosen,
      boolean running,
      String objective,
      Solved current,
      Progress progress) {
    List<Candidate> found = search.map(Search::found).orElse(List.of());
    if (found.isEmpty()) {
      Result now = current.result().withProgress(progress);
      return new SearchOutcome(
          metricLines(
              Stream.concat(
                      Metrics.named(objective).stream(), Metrics.of(current.snapshot()).stream())
                  .distinct()
                  .toList(),
              now,
              Optional.empty()),
          List.of(SearchFigures.beforeAndAfter(now, Optional.empty())),
          "Press Run to search.",
          List.of(),
          0);
    }
    Search run = search.orElseThrow();
    SearchSpace space = run.space();
    int index = chosen < 0 ? found.size() / 2 : Math.min(chosen, found.size() - 1);
    Candidate best = found.get(index);
    Result before =
        space.base() == current.snapshot()
            ? current.result().withProgress(progress)
            : space.base().solve(progress);
    Optional<Result> after = Optional.of(space.at(best.point()).solve(progress));
    List<Metric> objectives = run.objectives().stream().map(Objective::metric).toList();
    List<Line> lines = new ArrayList<>(metricLines(objectives, before, after));
    for (int i = 0; i < best.point().length; i++) {
      Variable variable = space.variables().get(i);
      lines.add(
          new Line(
              variable.title(),
              "",
              Numerals.significant(variable.valueIn(space.base()), 5),
              Numerals.significant(best.point()[i], 5),
              0));
    }
    if (!running) {
      lines.addAll(
          metricLines(
              Metrics.of(space.base()).stream().filter(each -> !objectives.contains(each)).toList(),
              before,
              after));
    }
    List<XyChart> charts = new ArrayList<>();
    if (run instanceof Front) {
      charts.add(ChartRow.inviting(SearchFigures.front(run, found, before, Optional.of(best))));
    }
    charts.add(SearchFigures.beforeAndAfter(before, after));
    String status = String.format(Locale.ROOT, "%,d designs tried", run.evaluations());
    if (!best.isAcceptable()) {
      String shortfall = "No design meets " + String.join(" and ", best.misses()) + ".";
      XyChart first = charts.getFirst();
      charts.set(0, first.captioned(first.caption().warning(List.of(shortfall))));
    }
    return new SearchOutcome(
        lines,
        charts,
        status,
        found.stream().map(each -> space.settings(each.point())).toList(),
        index);
  }

  private static List<Line> metricLines(
      List<Metric> metrics, Result before, Optional<Result> after) {
    Gauge gauge = new Gauge(metrics, false);
    double[] old = gauge.read(before).values();
    Optional<double[]> fresh = after.map(result -> gauge.read(result).values());
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < old.length; i++) {
      Metric metric = metrics.get(i);
      double value = fresh.isPresent() ? fresh.get()[i] : Double.NaN;
      String from = Numerals.of(old[i]);
      String to = fresh.isPresent() ? Numerals.of(value) : "";
      int way =
          switch (metric.better()) {
            case HIGHER -> 1;
            case LOWER -> -1;
            case NEITHER -> 0;
          };
      int change = from.equals(to) ? 0 : way * (int) Math.signum(value - old[i]);
      lines.add(new Line(metric.heading(), MetricPicker.explanation(metric), from, to, change));
    }
    return lines;
  }
}
