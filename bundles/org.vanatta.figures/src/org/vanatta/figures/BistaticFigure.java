package org.vanatta.figures;

import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Geometry;

/** The cross section for each incidence toward each direction of observation. */
public final class BistaticFigure {
  private static final String EXPLANATION =
      "Each column is the pattern for one angle of incidence. The return lies on the rising diagonal, and the mirror lobe on the falling one; other ridges are grating lobes.";

  private BistaticFigure() {}

  /** The cut in θ that the maps cover: the scan's own, or else the half space. */
  public static ScanCut cut(Result result) {
    ScanCut cut = ScanCut.of(result);
    return cut.inTheta() ? cut : new ScanCut(cut.through(), true, -90, 90);
  }

  /** One map a result. */
  public static List<XyChart> of(List<Shown> shown, Style style) {
    return Maps.sideBySide(
        shown, Axis.of("σ", "dBsm"), style, BistaticFigure::grid, BistaticFigure::chart);
  }

  private static Maps.Grid grid(Shown shown) {
    ScanCut cut = cut(shown.result());
    Geometry geometry = shown.geometry();
    double end = Math.max(-cut.from(), cut.to()) > 90 ? 180 : 90;
    Samples from = Sampling.angles(geometry, cut.from(), cut.to(), 4, 1, 180);
    Samples toward =
        Sampling.angles(geometry, -end, end, 4, 1, Sampling.bySize(geometry, 360, 180, 360));
    double[][] sigma = shown.result().solution().bistatic(cut.waves(from), cut.waves(toward));
    int columns = from.size();
    return new Maps.Grid(
        from,
        toward,
        Samples.of(columns * toward.size(), i -> shown.dbsm(sigma[i % columns][i / columns])));
  }

  private static XyChart chart(Shown shown, Cells cells) {
    ScanCut cut = cut(shown.result());
    Samples ends = Samples.of(cut.from(), cut.to());
    Samples seen = cells.y();
    return XyChart.of(
        Maps.caption(shown, cells, "Incidence against observation", cut.describe(), EXPLANATION),
        cut.axis(),
        Axis.degrees("Observation θ").range(seen.get(0), seen.get(seen.size() - 1)),
        List.of(
            cells,
            Curve.of("return", Pen.of(Ink.RED).width(1).dashed(), ends, ends),
            Curve.of(
                "mirror",
                Pen.of(Ink.STRONG).width(1).dotted(),
                ends,
                ends.map(angle -> 0 - angle))));
  }
}
