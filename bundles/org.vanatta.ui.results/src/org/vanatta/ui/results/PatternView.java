package org.vanatta.ui.results;

import java.util.List;
import java.util.function.BiFunction;
import org.vanatta.charts.ChartSpec;
import org.vanatta.figures.PatternFigure;
import org.vanatta.solver.Wave;
import org.vanatta.ui.session.Change;

/** The pattern in the plane of incidence, in which that incidence can be dragged. */
public final class PatternView extends ResultView {
  public PatternView() {
    super(
        List.of(
            page("Polar", "The pattern around the reflector", PatternFigure::polar),
            page("Rectangular", "The pattern on straight axes", PatternFigure::rectangular)));
  }

  private static Page page(
      String label, String tip, BiFunction<PatternFigure, Wave, ChartSpec> form) {
    return Page.of(
            label,
            tip + ". Drag to turn the wave.",
            request -> {
              PatternFigure figure = figure(request);
              return Content.of(
                  Plot.marking(focus -> form.apply(figure, focus.incidence()))
                      .onDrag(Plot.turning(figure::at)));
            })
        .offering(
            Option.DRIVEN,
            Option.POLARISATIONS,
            Option.AZIMUTH,
            Option.FULL_CIRCLE,
            Option.UNIT,
            Option.RANGE)
        .following(Change.INCIDENCE);
  }

  private static PatternFigure figure(Request request) {
    return request.driven()
        ? PatternFigure.driven(request.shown(), request.incidence(), request.style())
        : PatternFigure.reradiated(
            request.shown(),
            request.incidence(),
            request.choices().crossSection(),
            request.style());
  }
}
