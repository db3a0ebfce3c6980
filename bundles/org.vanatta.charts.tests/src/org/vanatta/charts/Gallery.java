package org.vanatta.charts;

import java.util.List;
import java.util.Map;
import org.vanatta.charts.scene.Page;

/** One chart of each kind, for tests. */
public final class Gallery {
  public static final Axis ANGLE = Axis.degrees("Angle");
  public static final Axis LEVEL = Axis.of("Level", "dB");

  private Gallery() {}

  /** A page on which every character is six points wide. */
  public static Page page(int width, int height) {
    return new Page(width, height, 1, Theme.LIGHT, true, (text, face) -> 6.0 * text.length());
  }

  public static List<ChartSpec> all() {
    return List.of(lines(), polar(true), polar(false), phasors(), map(), disc(), solid(), bars());
  }

  public static XyChart lines() {
    Samples x = Samples.between(0, 90, 91);
    Samples y = x.map(a -> 3 + Math.cos(a / 7));
    return XyChart.of(
        new Caption("Lines & <points>", "with a gap at 40°", List.of("A warning")),
        ANGLE,
        LEVEL,
        List.of(
            new Band("spread", Ink.BLUE, x, y.map(v -> v - 0.3), y.map(v -> v + 0.3)),
            Curve.of("R&D", Pen.of(Ink.BLUE), x, y),
            Curve.of(
                    "ramp",
                    Pen.of(Ink.ORANGE).dashed(),
                    x,
                    x.map(a -> a == 40 ? Double.NaN : a / 30))
                .noting(Map.of(40, "dipoles overlap")),
            Mark.at(22, 2, Ink.RED, "worst 2 at 22°"),
            Cursor.at("incidence", 60, 1)));
  }

  public static PolarChart polar(boolean half) {
    Samples x = half ? Samples.between(-90, 90, 361) : Samples.between(-180, 180, 721);
    return new PolarChart(
        Caption.of("Polar"),
        ANGLE,
        LEVEL.range(-30, 10),
        half,
        List.of(
            Curve.of("lobes", Pen.of(Ink.BLUE).tinted(), x, x.map(a -> lobes(a - 30))),
            Rule.atX("mirror", Pen.of(Ink.MUTED).thin().dashed(), -30),
            Cursor.at("incidence", 30, 1)));
  }

  public static XyChart phasors() {
    return XyChart.plane(
        Caption.of("Phasors"),
        Axis.of("Real", ""),
        Axis.of("Imaginary", ""),
        List.of(
            Curve.circle("", Pen.of(Ink.MUTED).thin(), 0, 0, 1),
            Arrows.of("sum", Pen.of(Ink.RED), List.of(Arrows.Arrow.of(0, 0, 0.5, 0.4))),
            new Dots(
                "elements",
                Ink.BLUE,
                List.of(
                    new Dots.Dot(0.6, 0.8, 1, "1", "first"),
                    new Dots.Dot(0, -1, 0.3, "2", "second")))));
  }

  /** Three uneven columns by two rows, with a gap in the last cell. */
  public static XyChart map() {
    Cells cells =
        Cells.of(
            LEVEL, Samples.of(0, 10, 30), Samples.of(1, 2), Samples.of(0, 1, 2, 3, 4, Double.NaN));
    return XyChart.of(
        Caption.of("Map"),
        ANGLE,
        Axis.of("Spacing", "λ"),
        List.of(cells.noting(Map.of(5, "too close"))));
  }

  public static DiscMap disc() {
    return new DiscMap(
        Caption.of("Disc"),
        Axis.degrees("φ"),
        Axis.degrees("θ"),
        sphere(90),
        List.of(new Cursor("incidence", 45, 30, 1)));
  }

  public static SurfaceChart solid() {
    return new SurfaceChart(
        Caption.of("Solid"),
        sphere(180),
        List.of(new SurfaceChart.Pointer("incidence", Pen.of(Ink.STRONG), 30, 0, true)));
  }

  public static XyChart bars() {
    return XyChart.of(
        Caption.of("Bars"),
        Axis.of("Power", "mW"),
        Axis.categories("", List.of("taken", "scattered", "=lost")),
        List.of(Bars.rows("", Ink.BLUE, 5, 4, -1)));
  }

  private static Cells sphere(int lastTheta) {
    Samples phi = Samples.between(0, 360, 121);
    Samples theta = Samples.between(0, lastTheta, lastTheta / 2 + 1);
    Samples values =
        Samples.of(
            phi.size() * theta.size(),
            i ->
                lobes(
                        60
                                * Math.sin(Math.toRadians(theta.get(i / 121)))
                                * Math.cos(Math.toRadians(phi.get(i % 121)))
                            - 30)
                    - theta.get(i / 121) / 20);
    return Cells.of(LEVEL.range(-30, 10), phi, theta, values).smoothed();
  }

  private static double lobes(double degrees) {
    double x = degrees / 6 + 1e-9;
    return 8 + 20 * Math.log10(Math.abs(Math.sin(x) / x));
  }
}
