package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vanatta.analysis.Stability;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Rule;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.results.CrossSection;

/** The loop gain over the band. */
public final class LoopGainFigure {
  private static final String EXPLANATION =
      "How much a wave can grow on one round trip from the dipoles through the lines and back, over the band of the amplifiers. While it stays under 1 everywhere, the reflector cannot oscillate.";

  private LoopGainFigure() {}

  public static XyChart of(List<Shown> shown) {
    Stability subject = shown.getFirst().result().stability();
    Prefix prefix = Prefix.of(subject.peakHz());
    Axis frequency = Axis.of("Frequency", prefix.symbol() + "Hz");
    List<Layer> layers = new ArrayList<>();
    for (Shown each : shown) {
      Map<Double, Double> gains = each.result().stability().gains();
      layers.add(
          Curve.of(
              each.label(),
              each.pen(),
              gains.keySet().stream().mapToDouble(hertz -> hertz / prefix.factor()).toArray(),
              gains.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }
    layers.add(Rule.atY("may oscillate above", Pen.of(Ink.RED).thin().dashed(), 1));
    double at = subject.peakHz() / prefix.factor();
    layers.add(
        Mark.at(
            at,
            subject.peak(),
            Ink.RED,
            "peak " + Numerals.significant(subject.peak(), 3) + " at " + frequency.format(at)));
    String detail =
        !Stability.isActive(shown.getFirst().result().snapshot())
            ? "Nothing in this design adds power, so it cannot oscillate"
            : subject.peak() < 1
                ? "Stable, with "
                    + Numerals.fixed(-CrossSection.decibels(subject.peak() * subject.peak()), 1)
                    + " dB to spare"
                : "Not under 1 throughout";
    return XyChart.of(
        Captions.of(shown, "Loop gain over the band", detail, EXPLANATION),
        frequency,
        Axis.of("Loop gain", "").from(0),
        layers);
  }
}
