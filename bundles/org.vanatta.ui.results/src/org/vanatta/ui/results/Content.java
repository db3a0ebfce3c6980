package org.vanatta.ui.results;

import java.util.List;
import java.util.Optional;
import org.vanatta.charts.ChartSpec;
import org.vanatta.figures.DataTable;

/**
 * What a page shows: charts and a table side by side, or else words.
 *
 * @param table runs on the UI thread and solves nothing
 */
record Content(List<Plot> plots, Optional<Rows> table, String message) {
  /** A table that keeps to the columns near the focus where it has too many. */
  @FunctionalInterface
  interface Rows {
    DataTable at(Focus focus, int mostColumns);
  }

  static Content of(Plot plot) {
    return of(List.of(plot));
  }

  static Content of(List<Plot> plots) {
    return new Content(plots, Optional.empty(), "");
  }

  static Content charts(List<? extends ChartSpec> charts) {
    return of(charts.stream().map(Plot::of).toList());
  }

  static Content of(DataTable table) {
    return of(List.of()).beside((focus, most) -> table);
  }

  /** Why there is nothing to show, and how to get something. */
  static Content saying(String message) {
    return new Content(List.of(), Optional.empty(), message);
  }

  Content beside(Rows rows) {
    return new Content(plots, Optional.of(rows), message);
  }
}
