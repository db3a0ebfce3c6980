package org.vanatta.ui.results;

import java.util.List;
import org.vanatta.figures.BudgetFigure;
import org.vanatta.figures.LoopGainFigure;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.ui.session.Change;

/** Where the power goes, whether amplifiers can oscillate, and how far a radar sees. */
public final class BudgetView extends ResultView {
  public BudgetView() {
    super(
        List.of(
            Page.of(
                    "Power",
                    "What is taken from the wave, and where it goes",
                    request ->
                        Content.of(
                            Plot.of(
                                request.driven()
                                    ? BudgetFigure.ofSources(request.shown())
                                    : BudgetFigure.ofWave(request.shown(), request.incidence()))))
                .offering(Option.DRIVEN)
                .following(Change.INCIDENCE),
            Page.of(
                "Loop gain",
                "Whether amplifiers or negative resistances can make the reflector oscillate",
                request -> Content.of(Plot.of(LoopGainFigure.of(request.shown())))),
            BackscatterView.page("Range", ReturnQuantity.RANGE)
                .offering(Option.PLATE, Option.CORNER)));
  }
}
