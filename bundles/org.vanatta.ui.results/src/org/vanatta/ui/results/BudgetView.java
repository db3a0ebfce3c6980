package org.vanatta.ui.results;

import java.util.List;
import org.vanatta.analysis.Stability;
import org.vanatta.figures.BudgetFigure;
import org.vanatta.figures.LoopGainFigure;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.ui.session.Change;

/** Where the power goes, whether amplifiers can oscillate, and how far a radar sees. */
public final class BudgetView extends ResultView {
  /** A larger passive design is not solved over a band only to confirm that it is stable. */
  private static final int MOST_PASSIVE = 64;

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
                BudgetView::loopGain),
            BackscatterView.page("Range", ReturnQuantity.RANGE)
                .offering(Option.PLATE, Option.CORNER)));
  }

  private static Content loopGain(Request request) {
    boolean pointless =
        request.result().assembly().elements().size() > MOST_PASSIVE
            && request.shown().stream()
                .noneMatch(each -> Stability.isActive(each.result().snapshot()));
    return pointless
        ? Content.saying("Nothing in this design adds power, so it cannot oscillate.")
        : Content.of(Plot.of(LoopGainFigure.of(request.shown())));
  }
}
