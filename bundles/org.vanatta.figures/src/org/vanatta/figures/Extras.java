package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.Aperture;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;

/** The curves that can be added to a cross section: its polarisations and the reference targets. */
final class Extras {
  private Extras() {}

  static List<Curve> polarisations(
      Style style, Samples angles, List<CrossSection> sections, DoubleUnaryOperator level) {
    if (!style.has(Style.Extra.POLARISATIONS)) {
      return List.of();
    }
    return List.of(
        Curve.of(
            "co-polar",
            Pen.of(Ink.STRONG).thin().dotted(),
            angles,
            Samples.of(angles.size(), i -> level.applyAsDouble(sections.get(i).co()))),
        Curve.of(
            "cross-polar",
            Pen.of(Ink.RED).thin(),
            angles,
            Samples.of(angles.size(), i -> level.applyAsDouble(sections.get(i).cross()))));
  }

  /** The references face +z, so they have a gap wherever the wave comes from behind. */
  static List<Curve> references(Style style, Shown shown, ScanCut cut, DoubleUnaryOperator level) {
    Aperture aperture = Aperture.of(shown.result().assembly());
    Samples angles = Sampling.angles(shown.geometry(), cut.from(), cut.to(), 24, 0.25, 3600);
    Function<ToDoubleFunction<Wave>, Samples> along =
        sigma ->
            angles.map(
                angle ->
                    cut.at(angle).direction().z() < 0
                        ? Double.NaN
                        : level.applyAsDouble(sigma.applyAsDouble(cut.at(angle))));
    List<Curve> curves = new ArrayList<>();
    if (style.has(Style.Extra.PLATE)) {
      curves.add(
          Curve.of("flat plate", Pen.of(Ink.OLIVE).thin(), angles, along.apply(aperture::plate)));
    }
    if (style.has(Style.Extra.CORNER)) {
      curves.add(
          Curve.of(
              "corner reflector",
              Pen.of(Ink.STRONG).thin().dashed(),
              angles,
              along.apply(aperture::corner)));
    }
    return curves;
  }
}
