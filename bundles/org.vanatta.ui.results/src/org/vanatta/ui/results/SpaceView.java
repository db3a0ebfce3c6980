package org.vanatta.ui.results;

import java.util.List;
import org.vanatta.charts.Pick;
import org.vanatta.figures.SpaceFigure;
import org.vanatta.ui.session.Change;
import org.vanatta.ui.session.DesignSession;

/** The pattern in three dimensions, and the return from every direction. */
public final class SpaceView extends ResultView {
  public SpaceView() {
    super(
        List.of(
            Page.of(
                    "Hemisphere",
                    "The return from every direction above the reflector. Drag to turn the wave.",
                    SpaceView::hemisphere)
                .offering(Option.STEADY, Option.PART, Option.RANGE),
            Page.of("3-D pattern", "The pattern as a solid. Drag to turn it.", SpaceView::solid)
                .offering(Option.DRIVEN, Option.FULL_CIRCLE, Option.PART, Option.RANGE)
                .following(Change.INCIDENCE)));
  }

  private static Content hemisphere(Request request) {
    Choices choices = request.choices();
    return Content.of(
        SpaceFigure.hemisphere(
                request.shown(), choices.part(), choices.isOn(Option.STEADY), choices.style())
            .stream()
            .map(
                map ->
                    Plot.marking(focus -> SpaceFigure.withIncidence(map, focus.incidence()))
                        .onDrag(SpaceView::turn))
            .toList());
  }

  private static Content solid(Request request) {
    SpaceFigure.Part part = request.choices().part();
    return Content.charts(
        request.driven()
            ? SpaceFigure.driven(request.shown(), part, request.style())
            : SpaceFigure.reradiated(request.shown(), request.incidence(), part, request.style()));
  }

  private static void turn(DesignSession session, Pick pick) {
    session.setIncidence(
        Math.clamp(Plot.snapped(pick.y()), 0, 90), Math.floorMod(Math.round(pick.x()), 360));
  }
}
