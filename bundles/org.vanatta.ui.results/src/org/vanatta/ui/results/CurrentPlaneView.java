package org.vanatta.ui.results;

import java.util.List;
import org.vanatta.figures.CurrentPlaneFigure;
import org.vanatta.figures.FourPartsFigure;
import org.vanatta.ui.session.Change;

/** Why the return is as strong as it is: the phases of the dipoles, and where they come from. */
public final class CurrentPlaneView extends ResultView {
  public CurrentPlaneView() {
    super(
        List.of(
            Page.of(
                    "Phasors",
                    "What each dipole adds to the return, and the centre of mass of all",
                    request ->
                        Content.of(
                            Plot.ofDipoles(
                                CurrentPlaneFigure.of(
                                    request.shown(),
                                    request.incidence(),
                                    request.focus().selected()))))
                .following(Change.INCIDENCE, Change.SELECTION),
            Page.of(
                    "Four parts",
                    "Each current as own scattering, the wave from the mate, and coupling",
                    request ->
                        Content.of(
                            Plot.ofDipoles(
                                FourPartsFigure.of(
                                    request.shown(),
                                    request.incidence(),
                                    request.focus().selected()))))
                .needingTerminals()
                .following(Change.INCIDENCE, Change.SELECTION)));
  }
}
