package org.vanatta.ui.outline;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Suggestions;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.design.Variation;
import org.vanatta.model.evaluation.Scope;

/** Fills a new study or variation with what suits the design, so that it runs at once. */
final class StudyBeginnings {
  private StudyBeginnings() {}

  /** Fills an object that was added since a snapshot of the design, and leaves any other kind. */
  static void fill(EObject added, Snapshot before) {
    Suggestions suggest = new Suggestions(before);
    switch (added) {
      case SweepStudy study -> {
        SweepStudy usual = suggest.sweep();
        study.getMetrics().addAll(usual.getMetrics());
        study.getVariations().addAll(usual.getVariations());
      }
      case OptimizationStudy study -> {
        OptimizationStudy usual = suggest.optimization();
        study.setObjective(usual.getObjective());
        study.getRequirements().addAll(usual.getRequirements());
        study.getVariations().addAll(usual.getVariations());
        if (study instanceof FrontStudy front) {
          front.setSecondObjective("deviation");
          front.setSecondGoal(Goal.MINIMIZE);
        }
      }
      case ToleranceStudy study -> {
        ToleranceStudy usual = suggest.tolerance();
        study.setPositionSpread(usual.getPositionSpread());
        study.setLineSpread(usual.getLineSpread());
        study.getMetrics().addAll(usual.getMetrics());
      }
      case Variation variation -> fill(variation, suggest);
      default -> {}
    }
  }

  private static void fill(Variation variation, Suggestions suggest) {
    List<String> free = new ArrayList<>(suggest.freeParameters());
    variation
        .eContainer()
        .eContents()
        .forEach(each -> free.remove(((Variation) each).getParameter()));
    String name = free.isEmpty() ? Scope.FREQUENCY : free.getFirst();
    variation.setParameter(name);
    variation.setRange(
        switch (variation.eContainer()) {
          case SweepStudy study -> suggest.steps(name, Suggestions.COARSE_STEPS);
          case ToleranceStudy study -> suggest.spread(name);
          default -> suggest.bounds(name);
        });
  }
}
