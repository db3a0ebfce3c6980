package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.vanatta.analysis.ModulatedReturn;
import org.vanatta.analysis.RadarLink;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.ScanResult;

/**
 * A quantity against the angle of incidence: a smooth curve, with dots at the scan's own angles.
 */
public final class BackscatterFigure {
  /** With more listed angles than this, their dots would cover the curve. */
  private static final int MOST_DOTS = 40;

  /** What is left of an exact zero, which the axis would otherwise magnify. */
  private static final double ROUNDING = 1e-12;

  /** A quantity along a cut, with the returns if it follows from them. */
  private record Sampled(Samples angles, Samples values, List<CrossSection> returns) {}

  private BackscatterFigure() {}

  /** Results that lack the quantity are left out. */
  public static XyChart of(List<Shown> shown, ReturnQuantity quantity, Style style) {
    Shown subject = shown.getFirst();
    ScanCut cut = ScanCut.of(subject.result());
    List<Layer> layers = new ArrayList<>();
    List<Layer> marks = new ArrayList<>();
    for (Shown each : shown) {
      if (quantity.appliesTo(each.result())) {
        ScanCut own = ScanCut.of(each.result());
        // An overlay that is scanned the other way round is shown along the subject's cut.
        addCurve(
            layers,
            marks,
            each,
            own.inTheta() == cut.inTheta() ? own : cut,
            quantity,
            each == subject ? style : Style.PLAIN);
      }
    }
    Axis axis = quantity.axis();
    if (quantity.inDecibels()) {
      axis = style.floored(axis, layers);
    } else if (quantity != ReturnQuantity.SHIFTED_POINTING) {
      axis = axis.from(0);
    }
    layers.addAll(marks);
    String detail = figures(subject, quantity) + cut.describe() + share(cut, subject);
    Caption caption =
        Captions.of(
            shown,
            axis.label() + " against the angle of incidence",
            detail,
            quantity.explanation());
    return XyChart.of(caption, cut.axis(), axis, layers);
  }

  /** Owns up to the directions of the scan that the cut leaves out. */
  private static String share(ScanCut cut, Shown subject) {
    List<Wave> waves = subject.result().assembly().waves();
    int drawn = cut.listed(waves).size();
    return drawn == waves.size()
        ? ""
        : ": the worst cut, with " + drawn + " of the scan's " + waves.size() + " directions";
  }

  private static void addCurve(
      List<Layer> layers,
      List<Layer> marks,
      Shown shown,
      ScanCut cut,
      ReturnQuantity quantity,
      Style style) {
    Result result = shown.result();
    Samples listed = cut.listed(result.assembly().waves());
    Sampled sampled = sample(shown, cut, quantity, listed);
    Samples angles = sampled.angles();
    Samples values = sampled.values();
    boolean subject = layers.isEmpty();
    layers.add(Curve.of(shown.label(), shown.pen(), angles, values));
    if (subject && listed.size() <= MOST_DOTS) {
      Pen dots = Pen.points(shown.pen().ink(), Pen.Symbol.DOT).thin();
      marks.add(
          Curve.of(
              "scan angles", dots, listed, listed.map(angle -> values.get(angles.nearest(angle)))));
    }
    if (quantity.followsCrossSection()) {
      DoubleUnaryOperator level = sigma -> quantity.of(shown, sigma);
      layers.addAll(Extras.polarisations(style, angles, sampled.returns(), level));
      layers.addAll(Extras.references(style, shown, cut, level));
      if (subject) {
        layers.addAll(Extras.measurements(shown, cut, level));
      }
      ScanResult.WorstCase worst = result.scan().worstCase();
      if (cut.contains(worst.wave())) {
        marks.add(
            worst(
                shown,
                quantity,
                cut.angle(worst.wave()),
                level.applyAsDouble(CrossSection.sigmaOf(worst.g())),
                subject));
      }
    } else if (subject) {
      int at = worstIndex(quantity, values);
      marks.add(worst(shown, quantity, angles.get(at), values.get(at), true));
    }
  }

  /** A cross section is read off the scan's own curve where that can be, which solves nothing. */
  private static Sampled sample(Shown shown, ScanCut cut, ReturnQuantity quantity, Samples listed) {
    Result result = shown.result();
    if (quantity.followsCrossSection()) {
      Samples angles = merged(cut.finest(shown.geometry()), listed);
      Optional<List<CrossSection>> returns = result.scan().interpolated(cut.waves(angles));
      if (returns.isPresent()) {
        return new Sampled(angles, quantity.totals(shown, returns.get()), returns.get());
      }
    }
    Samples angles = merged(cut.fine(shown.geometry()), listed);
    ScanResult scan = result.solution().scan(cut.waves(angles));
    return new Sampled(
        angles,
        quantity.over(shown, scan).map(value -> Math.abs(value) < ROUNDING ? 0 : value),
        quantity.followsCrossSection() ? scan.returns() : List.of());
  }

  private static Samples merged(Samples some, Samples others) {
    return Samples.of(
        DoubleStream.concat(some.stream(), others.stream())
            .map(angle -> Math.rint(angle * 1e9) / 1e9 + 0.0)
            .sorted()
            .distinct()
            .toArray());
  }

  private static int worstIndex(ReturnQuantity quantity, Samples values) {
    Samples badness =
        switch (quantity) {
          case DEVIATION, POINTING, SPECULAR -> values;
          case SHIFTED_POINTING -> values.map(Math::abs);
          default -> values.map(value -> -value);
        };
    return Math.max(0, badness.nearest(badness.finite().max().orElse(0)));
  }

  private static Mark worst(
      Shown shown, ReturnQuantity quantity, double angle, double value, boolean subject) {
    boolean nothing =
        quantity.inDecibels()
            ? value < ReturnQuantity.NOTHING_DB
            : quantity == ReturnQuantity.G && value < 1e-9;
    String label =
        (nothing ? "no return" : "worst " + quantity.format(value))
            + " at "
            + Captions.degrees(angle);
    return subject
        ? Mark.at(angle, value, Ink.RED, label)
        : Mark.at(angle, value, shown.pen().ink(), "");
  }

  /** The key figures that belong to a quantity, with a separator after them. */
  private static String figures(Shown shown, ReturnQuantity quantity) {
    Result result = shown.result();
    ScanResult scan = result.scan();
    String figures =
        switch (quantity) {
          case G, DBSM, DB_LAMBDA2 -> {
            DoubleFunction<String> level =
                g -> quantity.format(quantity.of(shown, CrossSection.sigmaOf(g)));
            String least = level.apply(scan.backscatterMin());
            String most = level.apply(scan.backscatterMax());
            yield "At the scan's angles: " + least + (least.equals(most) ? "" : " to " + most);
          }
          case DEVIATION ->
              "0 is all in phase; the sum over the scan's angles is d = "
                  + Numerals.fixed(scan.deviation(), 2);
          case IN_PHASE -> "1 is all in phase";
          case POINTING -> "From the radar to the nearest maximum of the pattern";
          case SPECULAR ->
              "Toward the mirror direction; the return is "
                  + Numerals.fixed(scan.returnOverSpecular(), 1)
                  + " dB over it on average";
          case RANGE -> {
            RadarLink radar = RadarLink.of(result.assembly());
            yield "Radar: "
                + Numerals.withUnit(radar.powerDbm(), "dBm")
                + ", gain "
                + Numerals.withUnit(radar.gainDb(), "dB")
                + ", sensitivity "
                + Numerals.withUnit(radar.sensitivityDbm(), "dBm");
          }
          case DIFFERENTIAL ->
              "Between "
                  + String.join(
                      " and ", result.modulated().map(ModulatedReturn::labels).orElse(List.of()));
          case SHIFTED, SHIFTED_POINTING -> "At " + Numbers.hertz(result.shiftedFrequencyHz());
        };
    return figures + Captions.SEPARATOR;
  }
}
