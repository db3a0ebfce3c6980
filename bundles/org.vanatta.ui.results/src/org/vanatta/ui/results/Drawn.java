package org.vanatta.ui.results;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.figures.Shown;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Cast;

/**
 * What a page shows.
 *
 * @param labels of the results, and so of the plots where each has its own
 * @param omissions a warning for each overlay that it has to do without
 */
record Drawn(Content content, List<String> labels, List<String> omissions) {
  /** Solves the overlays and draws a page, so it belongs in a job. */
  static Drawn of(Cast cast, Page page, Focus focus, Choices choices, Progress progress) {
    List<String> omissions = new ArrayList<>();
    Request request = new Request(cast.shown(progress, omissions::add), focus, choices);
    List<String> labels = request.shown().stream().map(Shown::label).toList();
    try {
      return new Drawn(
          request.result().guarded(() -> page.draw().apply(request)), labels, omissions);
    } catch (InvalidDesignException e) {
      return new Drawn(Content.saying(e.problem().message()), labels, omissions);
    }
  }
}
