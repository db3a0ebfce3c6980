package org.vanatta.ui.results;

import java.util.List;
import org.vanatta.figures.CurrentsTable;
import org.vanatta.figures.PatternFigure;
import org.vanatta.ui.session.Change;

/** The currents at the terminals, and the impedances at voltage sources. */
public final class CurrentsView extends ResultView {
  public CurrentsView() {
    super(
        List.of(
            Page.of(
                    "Currents",
                    "The current in each wire, and its four parts",
                    request ->
                        Content.of(
                            request.driven()
                                ? CurrentsTable.ofSources(request.shown())
                                : CurrentsTable.ofWave(
                                    request.shown(),
                                    request.incidence(),
                                    request.choices().isOn(Option.NORMALISED))))
                .offering(Option.DRIVEN, Option.NORMALISED)
                .following(Change.INCIDENCE),
            Page.of(
                    "Feeds",
                    "The input impedance at each voltage source",
                    request -> Content.of(CurrentsTable.feeds(request.shown())))
                .onlyFor(PatternFigure::hasSources)));
  }
}
