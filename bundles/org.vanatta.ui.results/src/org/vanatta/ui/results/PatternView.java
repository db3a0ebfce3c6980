package org.vanatta.ui.results;

import java.util.List;
import java.util.function.Function;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Pick;
import org.vanatta.figures.PatternFigure;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;

/** The pattern in the plane of incidence, in which that incidence can be dragged. */
public final class PatternView extends ResultView {
  public PatternView() {
    super(
        List.of(
            page("Polar", "The pattern around the reflector", PatternFigure::polar),
            page("Rectangular", "The pattern on straight axes", PatternFigure::rectangular)));
  }

  private static Page page(String label, String tip, Function<PatternFigure, ChartSpec> form) {
    return Page.of(
            label,
            tip + ". Drag to turn the wave.",
            request -> Content.of(Plot.of(form.apply(figure(request))).onDrag(PatternView::turn)))
        .offering(
            Option.DRIVEN, Option.POLARISATIONS, Option.FULL_CIRCLE, Option.UNIT, Option.RANGE)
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

  private static void turn(DesignSession session, Pick pick) {
    session.setIncidence(Plot.snapped(Math.IEEEremainder(pick.x(), 360)));
  }
}
