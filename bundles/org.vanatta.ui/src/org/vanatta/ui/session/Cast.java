package org.vanatta.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.figures.Shown;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Progress;

/** The results that a view shows together, as the session had them at one moment. */
public record Cast(Solved solved, Set<ModelKind> overlays, Optional<Baseline> baseline) {
  /** That of a session that has a result. */
  public static Cast of(DesignSession session) {
    return new Cast(session.solved().orElseThrow(), session.overlays(), session.baseline());
  }

  /**
   * The design's own result, then its overlays, then the baseline. It solves, so it belongs in a
   * job.
   *
   * @param omitted hears why a model that cannot solve the design is left out
   */
  public List<Shown> shown(Progress progress, Consumer<String> omitted) {
    List<Shown> shown = new ArrayList<>(Shown.alone(solved.result().withProgress(progress)));
    for (ModelKind model : overlays) {
      if (model != solved.snapshot().model()) {
        try {
          shown.add(
              new Shown(
                  model.getLiteral(), solved.under(model, progress), Pen.of(ink(model)).thin()));
        } catch (InvalidDesignException e) {
          omitted.accept(
              "The " + model.getLiteral() + " model is left out: " + e.problem().cause());
        }
      }
    }
    baseline.ifPresent(
        pinned ->
            shown.add(
                Shown.former(pinned.name(), pinned.solved().result().withProgress(progress))));
    return shown;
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
