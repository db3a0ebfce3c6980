package org.vanatta.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.analysis.assembly.WiredLine;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wire;

/** The reflector to scale, in the coordinate plane in which it is largest. */
public final class DrawingFigure {
  private enum Coordinate {
    X(Vec3::x),
    Y(Vec3::y),
    Z(Vec3::z);

    private final ToDoubleFunction<Vec3> of;

    Coordinate(ToDoubleFunction<Vec3> of) {
      this.of = of;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final int ARC_POINTS = 17;
  private static final int MOST_LINES = 200;

  private final Coordinate across;
  private final Coordinate up;
  private final boolean metric;
  private final Prefix prefix;

  private DrawingFigure(List<Shown> shown) {
    List<Wire> wires = shown.stream().flatMap(each -> each.geometry().wires().stream()).toList();
    // Of equally thin directions the eye looks along z, as at a flat array.
    Coordinate thinnest =
        Collections.min(
            List.of(Coordinate.Z, Coordinate.Y, Coordinate.X),
            Comparator.comparingLong(c -> Math.round(1e6 * Sampling.extent(wires, c.of))));
    across = thinnest == Coordinate.X ? Coordinate.Y : Coordinate.X;
    up = thinnest == Coordinate.Z ? Coordinate.Y : Coordinate.Z;
    metric =
        shown.stream()
                .mapToDouble(each -> each.result().assembly().frequencyHz())
                .distinct()
                .count()
            > 1;
    prefix =
        Prefix.of(
            shown.stream()
                .mapToDouble(each -> each.result().assembly().wavelength())
                .max()
                .orElseThrow());
  }

  /** In wavelengths, or in metric units where the designs differ in frequency. */
  public static XyChart of(List<Shown> shown) {
    DrawingFigure drawing = new DrawingFigure(shown);
    List<Layer> layers = new ArrayList<>();
    shown.forEach(each -> layers.add(drawing.lines(each)));
    shown.forEach(each -> layers.add(drawing.wires(each, each == shown.getFirst())));
    boolean ground = shown.getFirst().geometry().ground();
    if (ground && drawing.up == Coordinate.Z) {
      layers.add(Rule.atY("ground", Pen.of(Ink.MUTED), 0));
    }
    Assembly assembly = shown.getFirst().result().assembly();
    String detail =
        shown.size() > 1
            ? "To scale; the thin arcs show which dipoles the lines join"
            : "Wires: "
                + assembly.elements().size()
                + ", lines: "
                + assembly.lines().size()
                + (ground ? ", over ground" : "")
                + Captions.SEPARATOR
                + "λ = "
                + Numbers.metres(assembly.wavelength());
    String unit = drawing.metric ? drawing.prefix.symbol() + "m" : "λ";
    return XyChart.plane(
        Caption.of("Drawing", detail),
        Axis.of(drawing.across.label(), unit),
        Axis.of(drawing.up.label(), unit),
        layers);
  }

  private Complex place(Shown shown, Vec3 point) {
    double scale = metric ? shown.result().assembly().wavelength() / prefix.factor() : 1;
    return new Complex(across.of.applyAsDouble(point), up.of.applyAsDouble(point)).times(scale);
  }

  private Arrows wires(Shown shown, boolean numbered) {
    List<Arrows.Arrow> strokes = new ArrayList<>();
    for (Element element : shown.result().assembly().elements()) {
      Complex from = place(shown, element.wire().pointAt(0));
      Complex to = place(shown, element.wire().pointAt(1));
      strokes.add(
          new Arrows.Arrow(
              from.re(),
              from.im(),
              to.re(),
              to.im(),
              numbered ? Integer.toString(element.number()) : "",
              element.label()));
    }
    return Arrows.segments(
        shown.label(), Pen.of(shown.pen().ink()).width(strokes.size() > 300 ? 1.25 : 3), strokes);
  }

  /** Each line bows out of the straight way, so that nested lines stay apart. */
  private Curve lines(Shown shown) {
    List<WiredLine> lines = shown.result().assembly().lines();
    List<Wire> wires = shown.geometry().wires();
    List<Complex> points = new ArrayList<>();
    for (WiredLine line : lines.size() <= MOST_LINES ? lines : List.<WiredLine>of()) {
      Complex from = place(shown, wires.get(line.from().wire()).pointAt(line.from().position()));
      Complex way =
          place(shown, wires.get(line.to().wire()).pointAt(line.to().position())).minus(from);
      for (int i = 0; i < ARC_POINTS; i++) {
        double t = i / (ARC_POINTS - 1.0);
        points.add(from.plus(way.times(new Complex(t, -0.6 * t * (1 - t)))));
      }
      points.add(new Complex(Double.NaN, Double.NaN));
    }
    Pen pen = Pen.of(shown.pen().ink()).width(lines.size() > 16 ? 0.3 : 0.8);
    return Curve.of(
        "",
        pen,
        Samples.of(points.size(), i -> points.get(i).re()),
        Samples.of(points.size(), i -> points.get(i).im()));
  }
}
