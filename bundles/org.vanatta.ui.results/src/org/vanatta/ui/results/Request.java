package org.vanatta.ui.results;

import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.figures.PatternFigure;
import org.vanatta.figures.Shown;
import org.vanatta.figures.Style;
import org.vanatta.solver.Wave;

/**
 * All that a page is drawn from.
 *
 * @param shown the design's own result, then its overlays, then the baseline
 */
record Request(List<Shown> shown, Focus focus, Choices choices) {
  Result result() {
    return shown.getFirst().result();
  }

  Wave incidence() {
    return focus.incidence();
  }

  Style style() {
    return choices.style();
  }

  /** Whether the voltage sources drive the design, in place of the wave. */
  boolean driven() {
    return choices.isOn(Option.DRIVEN) && PatternFigure.hasSources(result());
  }
}
