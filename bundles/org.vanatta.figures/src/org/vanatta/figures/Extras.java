package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.Aperture;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.analysis.measurement.MeasuredAxis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;

/**
 * The curves that can be added to a cross section: its polarisations, the reference targets and
 * what was measured.
 */
final class Extras {
  private static final List<Pen.Symbol> MEASURED =
      List.of(Pen.Symbol.RING, Pen.Symbol.DIAMOND, Pen.Symbol.TRIANGLE, Pen.Symbol.CROSS);

  private Extras() {}

  static List<Curve> polarisations(
      Style style, Samples angles, List<CrossSection> sections, DoubleUnaryOperator level) {
    if (!style.has(Style.Extra.POLARISATIONS)) {
      return List.of();
    }
    return List.of(
        Curve.of(
            "co-polar",
            Pen.of(Ink.GREEN).thin().dashed(),
            angles,
            Samples.of(angles.size(), i -> level.applyAsDouble(sections.get(i).co()))),
        Curve.of(
            "cross-polar",
            Pen.of(Ink.RED).thin(),
            angles,
            Samples.of(angles.size(), i -> level.applyAsDouble(sections.get(i).cross()))));
  }

  /** The design's measurements against the angle, as far as they lie on the cut. */
  static List<Curve> measurements(Shown shown, ScanCut cut, DoubleUnaryOperator level) {
    Result result = shown.result();
    List<Curve> curves = new ArrayList<>();
    for (Agreement agreement : againstAngle(result)) {
      ToDoubleFunction<Agreement.Point> theta =
          point -> agreement.axis().bare(point.x(), result.snapshot().scope());
      Wave plane = result.assembly().waves().getFirst();
      List<Agreement.Point> points =
          agreement.points().stream()
              .filter(point -> cut.spans(plane.atTheta(theta.applyAsDouble(point))))
              .toList();
      if (cut.inTheta() && !points.isEmpty()) {
        curves.add(
            Curve.of(
                agreement.name().isBlank() ? "measured" : agreement.name(),
                Pen.points(Ink.STRONG, MEASURED.get(curves.size() % MEASURED.size())).thin(),
                Samples.of(points.stream().mapToDouble(theta).toArray()),
                Samples.of(
                    points.size(), i -> level.applyAsDouble(points.get(i).measuredSigma()))));
      }
    }
    return curves;
  }

  private static List<Agreement> againstAngle(Result result) {
    List<Agreement> agreements = new ArrayList<>();
    for (Measurement measurement : result.snapshot().design().getMeasurements()) {
      try {
        if (MeasuredAxis.of(result.snapshot(), measurement).isAngle()) {
          agreements.add(Agreement.of(result, measurement));
        }
      } catch (InvalidDesignException e) {
        // The figure of the measurement itself says what is wrong with it.
        continue;
      }
    }
    return agreements;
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
