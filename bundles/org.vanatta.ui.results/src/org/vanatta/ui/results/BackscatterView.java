package org.vanatta.ui.results;

import java.util.List;
import java.util.stream.IntStream;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.BackscatterFigure;
import org.vanatta.figures.BistaticFigure;
import org.vanatta.figures.ConvergenceFigure;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.ScanCut;

/** The return and its kin against the angle of incidence. */
public final class BackscatterView extends ResultView {
  public BackscatterView() {
    super(
        List.of(
            page("Return g", ReturnQuantity.G)
                .offering(Option.POLARISATIONS, Option.PLATE, Option.CORNER),
            Page.of(
                    "Cross section",
                    ReturnQuantity.DBSM.explanation(),
                    request -> curve(request, request.choices().crossSection()))
                .offering(
                    Option.POLARISATIONS, Option.PLATE, Option.CORNER, Option.UNIT, Option.RANGE),
            page("Modulation", ReturnQuantity.DIFFERENTIAL).offering(Option.RANGE),
            page("Shifted return", ReturnQuantity.SHIFTED).offering(Option.RANGE),
            page("Shifted pointing", ReturnQuantity.SHIFTED_POINTING),
            page("Deviation", ReturnQuantity.DEVIATION),
            page("Pointing", ReturnQuantity.POINTING),
            page("Specular", ReturnQuantity.SPECULAR).offering(Option.RANGE),
            Page.of(
                    "Map",
                    "The cross section for each incidence toward each direction",
                    BackscatterView::map)
                .offering(Option.RANGE),
            page("In phase", ReturnQuantity.IN_PHASE),
            Page.of(
                "Convergence",
                "How much the full-wave return still moves with more modes",
                request ->
                    Content.of(
                        Plot.along(
                            ScanCut.of(request.result()),
                            ConvergenceFigure.of(request.shown()))))));
  }

  /** A page that is offered for the designs that have its quantity. */
  static Page page(String label, ReturnQuantity quantity) {
    return Page.of(label, quantity.explanation(), request -> curve(request, quantity))
        .onlyFor(quantity::appliesTo);
  }

  private static Content curve(Request request, ReturnQuantity quantity) {
    return Content.of(
        Plot.along(
            ScanCut.of(request.result()),
            BackscatterFigure.of(request.shown(), quantity, request.style())));
  }

  private static Content map(Request request) {
    List<XyChart> maps = BistaticFigure.of(request.shown(), request.style());
    return Content.of(
        IntStream.range(0, maps.size())
            .mapToObj(
                i -> Plot.along(BistaticFigure.cut(request.shown().get(i).result()), maps.get(i)))
            .toList());
  }
}
