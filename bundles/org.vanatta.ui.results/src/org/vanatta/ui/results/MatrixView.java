package org.vanatta.ui.results;

import java.util.List;
import java.util.Set;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.MatrixFigure;
import org.vanatta.figures.Shown;

/** The coupling between the dipoles, as a map and in numbers. */
public final class MatrixView extends ResultView {
  public MatrixView() {
    super(
        List.of(
            Page.of(
                    "Impedance",
                    "The self and mutual impedances at the terminals",
                    request -> content(MatrixFigure.impedance(request.shown().getFirst())))
                .needingTerminals(),
            Page.of(
                    "Scattering",
                    "The same as S-parameters for 50 Ω",
                    request -> content(MatrixFigure.scattering(request.shown().getFirst())))
                .needingTerminals(),
            Page.of(
                    "Change",
                    "How the impedances differ from those of the baseline or of an overlaid model",
                    MatrixView::change)
                .needingTerminals()));
  }

  private static Content change(Request request) {
    List<Shown> shown = request.shown();
    if (shown.size() == 1) {
      return Content.saying("Pin a baseline or overlay a model to see how the matrix differs.");
    }
    return MatrixFigure.change(shown.getFirst(), shown.getLast())
        .map(MatrixView::content)
        .orElse(Content.saying("The baseline has another number of terminals."));
  }

  private static Content content(MatrixFigure figure) {

    XyChart map = figure.map();
    return Content.of(
            Plot.marking(focus -> figure.marked(map, focus.selected()))
                .onPick((session, pick) -> session.selectDipoles(Set.of(figure.wireAt(pick.x())))))
        .beside((focus, most) -> figure.table(focus.selected(), most));
  }
}
