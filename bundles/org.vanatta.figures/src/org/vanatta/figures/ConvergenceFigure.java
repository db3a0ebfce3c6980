package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.model.design.ModelKind;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.Convergence;

/** How much the full-wave return still moves with more modes. */
public final class ConvergenceFigure {
  private static final String EXPLANATION =
      "The full-wave return with the design's modes, and with every segment halved. If the two differ by more than you can accept, select the design and raise its modes in Properties.";

  private ConvergenceFigure() {}

  /** The subject is refined in the full-wave model, whichever it uses itself. */
  public static XyChart of(List<Shown> shown) {
    Result subject = shown.getFirst().result();
    Assembly fullWave = subject.snapshot().withModel(ModelKind.FULL_WAVE).assemble();
    ScanCut cut = ScanCut.of(subject);
    Samples angles = cut.fine(fullWave.reflector().geometry());
    List<Wave> waves = cut.waves(angles);
    Convergence check = Convergence.check(fullWave.reflector(), waves, subject.progress());
    List<Layer> layers = new ArrayList<>();
    for (Shown each : shown) {
      if (each.result().snapshot().model() != ModelKind.FULL_WAVE
          || each.result().snapshot().design() != subject.snapshot().design()) {
        layers.add(
            Curve.of(
                each.label(),
                each.pen().thin(),
                angles,
                Samples.of(each.result().solution().scan(waves).backscatter())));
      }
    }
    layers.add(
        Curve.of(
            "full-wave, " + check.modes() + " modes",
            Pen.of(Ink.ORANGE),
            angles,
            Samples.of(check.scan().backscatter())));
    layers.add(
        Curve.of(
            "full-wave, " + check.refinedModes() + " modes",
            Pen.of(Ink.STRONG).thin().dotted(),
            angles,
            Samples.of(check.refinedScan().backscatter())));
    String detail =
        "From "
            + check.modes()
            + " to "
            + check.refinedModes()
            + " modes a wire, the return moves by at most "
            + Captions.percent(check.change())
            + " of its peak";
    return XyChart.of(
        Captions.of(shown, "Convergence of the full-wave model", detail, EXPLANATION),
        cut.axis(),
        ReturnQuantity.G.axis().from(0),
        layers);
  }
}
