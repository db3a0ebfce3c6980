package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vanatta.analysis.Result;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.Rule;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Vec3;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.Radiation;
import org.vanatta.solver.results.Response;

/** The field around the reflector, in the cut through the incidence. */
public final class PatternFigure {
  private static final String RERADIATED =
      "The cross section toward each direction for one incident wave. A Van Atta reflector sends its main lobe back along the incidence; the dotted line is where a mirror would send it.";
  private static final String DRIVEN =
      "The power gain over an isotropic antenna, with all voltage sources on and no incident wave.";

  private final List<Shown> shown;
  private final Wave incidence;
  private final Style style;
  private final boolean half;
  private final List<Layer> layers = new ArrayList<>();
  private Caption caption = Caption.of("");
  private Axis level = Axis.of("", "");
  private boolean illuminated;
  private String coarseness = "";

  private PatternFigure(List<Shown> shown, Wave incidence, Style style) {
    this.shown = shown;
    this.incidence = incidence;
    this.style = style;
    boolean mirrored = !style.has(Style.Extra.FULL_CIRCLE) && Math.abs(incidence.theta()) <= 90;
    half =
        !style.has(Style.Extra.AZIMUTH)
            && shown.stream()
                .allMatch(each -> each.geometry().ground() || mirrored && isFlat(each.geometry()));
  }

  /**
   * What one wave makes the reflector send out.
   *
   * @param unit {@link ReturnQuantity#DBSM} or {@link ReturnQuantity#DB_LAMBDA2}
   */
  public static PatternFigure reradiated(
      List<Shown> shown, Wave incidence, ReturnQuantity unit, Style style) {
    PatternFigure figure = new PatternFigure(shown, incidence, style);
    Shown subject = shown.getFirst();
    Response response = subject.response(incidence);
    for (Shown each : shown) {
      figure.add(
          each,
          (each == subject ? response : each.response(incidence)).radiation(),
          sigma -> unit.of(each, sigma));
    }
    double back = unit.of(subject, response.backscatter().total());
    double mirror =
        unit.of(subject, response.radiation().crossSection(response.wave().specular()).total());
    String detail =
        Captions.direction(incidence)
            + ": return "
            + decibels(back, unit.axis())
            + ", mirror "
            + decibels(mirror, unit.axis());
    figure.caption =
        Captions.of(shown, "Reradiation pattern", detail + figure.coarseness, RERADIATED);
    figure.level = style.scale(Axis.of("σ", unit.axis().unit()), Style.levels(figure.layers));

    figure.illuminated = true;
    return figure;
  }

  /**
   * The gain of the results that have voltage sources, of which the subject must be one. The cut
   * lies in the plane of a wave, or goes around through the strongest direction in that plane.
   */
  public static PatternFigure driven(List<Shown> shown, Wave plane, Style style) {
    PatternFigure figure =
        new PatternFigure(
            shown,
            style.has(Style.Extra.AZIMUTH) ? strongest(shown.getFirst(), plane) : plane,
            style);
    for (Shown each : shown) {
      if (hasSources(each.result())) {
        DrivenResponse driven = each.result().solution().driven();
        figure.add(each, driven.radiation(), sigma -> CrossSection.decibels(driven.gain(sigma)));
      }
    }
    Axis gain = Axis.of("Gain", "dBi");
    double peak =
        Style.levels(figure.layers.stream().limit(1).toList()).max().orElse(CrossSection.NULL_DB);
    String detail =
        "Driven by its sources: at most "
            + decibels(peak, gain)
            + (figure.around() ? " at θ = " : " in the cut φ = ")
            + Captions.degrees(figure.around() ? Math.abs(figure.incidence.theta()) : plane.phi());
    if (!(shown.getFirst().result().solution().driven().inputPower() > 0)) {
      detail = "Its sources deliver no power, so it has no gain";
    }
    figure.caption = Captions.of(shown, "Driven pattern", detail + figure.coarseness, DRIVEN);
    figure.level = style.scale(gain, Style.levels(figure.layers));
    return figure;
  }

  public static boolean hasSources(Result result) {
    return !result.assembly().reflector().network().sources().isEmpty();
  }

  public PolarChart polar() {
    return polar(incidence);
  }

  /**
   * With the handle at a wave to which the user has dragged it, and which is still being solved.
   */
  public PolarChart polar(Wave handle) {
    return new PolarChart(caption, axis(""), level, half, layers(handle));
  }

  public XyChart rectangular(Wave handle) {
    return XyChart.of(caption, axis("Angle of observation "), level, layers(handle));
  }

  private List<Layer> layers(Wave handle) {
    List<Layer> all = new ArrayList<>(layers);
    if (illuminated) {
      all.add(Rule.atX("mirror", Pen.of(Ink.STRONG).thin().dotted(), angle(incidence.specular())));
      all.add(Cursor.at("incidence", angle(handle), 1));
    }
    return all;
  }

  /** The direction at an angle of this figure. */
  public Wave at(double angle) {
    return around()
        ? new Wave(Math.abs(incidence.theta()), turn(angle), incidence.polarization())
        : incidence.atTheta(Math.IEEEremainder(angle, 360));
  }

  private double angle(Wave wave) {
    return around() ? azimuth(wave) : Math.IEEEremainder(wave.theta(), 360);
  }

  /** From 0° to 360°, for a wave whose θ may be negative. */
  static double azimuth(Wave wave) {
    return turn(wave.phi() + (wave.theta() < 0 ? 180 : 0));
  }

  private static double turn(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360);
  }

  private boolean around() {
    return style.has(Style.Extra.AZIMUTH);
  }

  private Axis axis(String words) {
    return around() ? Axis.degrees(words + "φ").range(0, 360) : Axis.degrees(words + "θ");
  }

  /** Of equally strong directions, the one nearest to the horizon counts. */
  private static Wave strongest(Shown shown, Wave plane) {
    List<Wave> waves =
        IntStream.rangeClosed(0, 90)
            .flatMap(rise -> IntStream.of(90 - rise, rise - 90))
            .mapToObj(plane::atTheta)
            .toList();
    List<CrossSection> pattern = shown.result().solution().driven().radiation().pattern(waves);
    double peak = pattern.stream().mapToDouble(CrossSection::total).max().orElse(0);
    return waves.get(
        IntStream.range(0, waves.size())
            .filter(i -> pattern.get(i).total() >= (1 - 1e-9) * peak)
            .findFirst()
            .orElse(0));
  }

  /** Wires in one plane z = constant send the same to both sides of it. */
  static boolean isFlat(Geometry geometry) {
    return Sampling.extent(geometry.wires(), Vec3::z) < 1e-9;
  }

  private void add(Shown each, Radiation radiation, DoubleUnaryOperator toLevel) {
    double start = around() ? 0 : half ? -90 : -180;
    Samples angles =
        Sampling.angles(
            each.geometry(),
            start,
            start + (half ? 180 : 360),
            8,
            0.5,
            Sampling.bySize(each.geometry(), 1800, 720, 1800));
    Polarization field = each.wave(incidence).polarization();
    List<CrossSection> pattern =
        radiation.pattern(
            angles.stream()
                .mapToObj(this::at)
                .map(wave -> new Wave(wave.theta(), wave.phi(), field))
                .toList());
    boolean subject = each == shown.getFirst();
    Pen pen = subject ? each.pen().tinted() : each.pen();
    layers.add(
        Curve.of(
            each.label(),
            pen.width(Math.min(pen.width(), angles.size() > 800 ? 1.25 : 2)),
            angles,
            Samples.of(angles.size(), i -> toLevel.applyAsDouble(pattern.get(i).total()))));
    if (subject) {
      coarseness = Sampling.coarseness(each.geometry(), angles);
      layers.addAll(Extras.polarisations(style, angles, pattern, toLevel));
    }
  }

  private static String decibels(double level, Axis axis) {
    return level < ReturnQuantity.NOTHING_DB
        ? "none"
        : Numerals.fixed(level, 1) + " " + axis.unit();
  }
}
