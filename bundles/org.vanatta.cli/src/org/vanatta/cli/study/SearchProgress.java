package org.vanatta.cli.study;

import java.util.List;
import org.vanatta.analysis.study.search.Candidate;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.Table;
import org.vanatta.solver.Progress;

/** Shows on a terminal how far a search has come, and the best that it has found. */
final class SearchProgress implements Progress {
  private static final long PAUSE_NANOS = 100_000_000;

  private final Search search;
  private final Console console;
  private volatile long shownAt = System.nanoTime();

  SearchProgress(Search search, Console console) {
    this.search = search;
    this.console = console;
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public void report(String stage, double fraction) {
    if (System.nanoTime() - shownAt > PAUSE_NANOS) {
      shownAt = System.nanoTime();
      String share = fraction < 0.005 ? "" : " " + Math.round(100 * fraction) + " %";
      console.status(stage + share + ", " + search.evaluations() + " designs" + standing());
    }
  }

  private String standing() {
    List<Candidate> found = search.found();
    if (found.isEmpty()) {
      return "";
    }
    Candidate best = found.getLast();
    return best.isAcceptable()
        ? ", " + search.objectives().getFirst() + " " + Table.rounded(best.objectives()[0], 3)
        : ", none meets the requirements yet";
  }
}
