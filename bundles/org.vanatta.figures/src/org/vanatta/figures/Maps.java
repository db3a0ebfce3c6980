package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Cells;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Samples;

/** Maps cannot lie over each other, so they stand side by side with one scale of colours. */
final class Maps {
  /** A map's values before its scale is known. */
  record Grid(Samples x, Samples y, Samples levels) {}

  private Maps() {}

  static <C extends ChartSpec> List<C> sideBySide(
      List<Shown> shown,
      Axis quantity,
      Style style,
      Function<Shown, Grid> grid,
      BiFunction<Shown, Cells, C> chart) {
    List<Grid> grids = shown.stream().map(grid).toList();
    Axis scale =
        style.scale(quantity, grids.stream().flatMapToDouble(each -> each.levels().stream()));
    List<C> charts = new ArrayList<>();
    for (int i = 0; i < grids.size(); i++) {
      Grid each = grids.get(i);
      charts.add(
          chart.apply(shown.get(i), Cells.of(scale, each.x(), each.y(), each.levels()).smoothed()));
    }
    return charts;
  }

  /** A caption that says which of the results a map shows. */
  static Caption caption(Shown one, Cells cells, String title, String detail, String explanation) {
    Samples coarser =
        cells.x().get(1) - cells.x().get(0) > cells.y().get(1) - cells.y().get(0)
            ? cells.x()
            : cells.y();
    return Captions.of(
        List.of(one),
        title,
        one.label() + Captions.SEPARATOR + detail + Sampling.coarseness(one.geometry(), coarser),
        explanation);
  }
}
