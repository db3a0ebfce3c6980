package org.vanatta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.figures.Shown;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;
import org.vanatta.ui.session.Baseline;
import org.vanatta.ui.session.DesignSession;
import org.vanatta.ui.session.Solved;

/** The results that a view shows together, as the session had them at one moment. */
record Cast(Solved solved, Set<ModelKind> overlays, Optional<Baseline> baseline) {
  /**
   * What a page shows.
   *
   * @param labels of the results, and so of the plots where each has its own
   * @param omissions a warning for each overlay that it has to do without
   */
  record Drawn(Content content, List<String> labels, List<String> omissions) {}

  static Cast of(DesignSession session) {
    return new Cast(session.solved().orElseThrow(), session.overlays(), session.baseline());
  }

  /** Solves the overlays and draws a page, so it belongs in a job. */
  Drawn draw(Page page, Focus focus, Choices choices, Progress progress) {
    Result own = solved.result().withProgress(progress);
    List<Shown> shown = new ArrayList<>(Shown.alone(own));
    List<String> omissions = new ArrayList<>();
    for (ModelKind model : overlays) {
      if (model != solved.snapshot().model()) {
        try {
          shown.add(
              new Shown(
                  model.getLiteral(), solved.under(model, progress), Pen.of(ink(model)).thin()));
        } catch (InvalidDesignException e) {
          omissions.add("The " + model.getLiteral() + " model is left out: " + e.problem().cause());
        }
      }
    }
    baseline.ifPresent(
        pinned ->
            shown.add(
                new Shown(
                    pinned.name(),
                    pinned.solved().result().withProgress(progress),
                    Pen.of(Ink.MUTED).width(1.5).dashed())));
    Request request = new Request(shown, focus, choices);
    List<String> labels = shown.stream().map(Shown::label).toList();
    try {
      return new Drawn(own.guarded(() -> page.draw().apply(request)), labels, omissions);
    } catch (InvalidDesignException e) {
      return new Drawn(Content.saying(e.problem().message()), labels, omissions);
    }
  }

  /** A model has one colour in all views. The design's own is always blue. */
  private static Ink ink(ModelKind model) {
    return switch (model) {
      case PATENT -> Ink.GREEN;
      case UNCOUPLED -> Ink.PURPLE;
      case COUPLED -> Ink.SKY;
      case FULL_WAVE -> Ink.ORANGE;
    };
  }
}
