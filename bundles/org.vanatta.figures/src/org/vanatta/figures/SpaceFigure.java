package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Cursor;
import org.vanatta.charts.DiscMap;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Samples;
import org.vanatta.charts.SurfaceChart;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Polarization;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.Radiation;

/** The return over the hemisphere, and the pattern in three dimensions: one chart a result. */
public final class SpaceFigure {
  /** Which part of the field is shown. */
  public enum Part {
    TOTAL("σ", CrossSection::total),
    CO("Co-polar σ", CrossSection::co),
    CROSS("Cross-polar σ", CrossSection::cross);

    private final String label;
    private final ToDoubleFunction<CrossSection> of;

    Part(String label, ToDoubleFunction<CrossSection> of) {
      this.label = label;
      this.of = of;
    }
  }

  private static final String HEMISPHERE =
      "The cross section toward the radar for every direction above the x-y plane, seen from +z: broadside is at the centre and the horizon at the rim. A linear field keeps its direction as φ turns, unless the caption says that ψ holds at every φ. Drag to choose the incidence of all views.";
  private static final String SOLID =
      "The level toward every direction: distance from the centre and colour both show it. Drag, or use the arrow keys, to turn it.";

  private SpaceFigure() {}

  /**
   * The return from every direction above the reflector.
   *
   * @param steady whether a linear field keeps its direction at broadside as φ goes round (Ludwig's
   *     third definition), and not its angle ψ to the plane of incidence
   */
  public static List<DiscMap> hemisphere(
      List<Shown> shown, Part part, boolean steady, Style style) {
    return Maps.sideBySide(
        shown,
        Axis.of(part.label, "dBsm"),
        style,
        each -> {
          Wave scan = each.result().assembly().waves().getFirst();
          int most = Sampling.bySize(each.geometry(), 120, 72, 60);
          Samples phi = Sampling.angles(each.geometry(), 0, 360, 4, 3, most);
          Samples theta = Sampling.angles(each.geometry(), 0, 90, 6, 2, most / 2);
          return grid(
              phi,
              theta,
              each.result().solution().backscatter(waves(phi, theta, scan, steady)),
              section -> each.dbsm(part.of.applyAsDouble(section)));
        },
        (each, cells) -> {
          Wave scan = each.result().assembly().waves().getFirst();
          String field =
              Captions.polarization(scan.polarization())
                  + (steady && scan.polarization() instanceof Polarization.Linear
                      ? " at φ = " + Captions.degrees(scan.phi())
                      : " at every φ");
          return new DiscMap(
              Maps.caption(each, cells, "Return over the hemisphere", field, HEMISPHERE),
              Axis.degrees("φ"),
              Axis.degrees("θ"),
              cells,
              List.of());
        });
  }

  /** A map with the handle that marks the incidence. */
  public static DiscMap withIncidence(DiscMap map, Wave incidence) {

    Cursor cursor =
        new Cursor("incidence", PatternFigure.azimuth(incidence), Math.abs(incidence.theta()), 2);
    return new DiscMap(map.caption(), map.around(), map.outward(), map.cells(), List.of(cursor));
  }

  /** What one wave makes the reflector send toward every direction. */
  public static List<SurfaceChart> reradiated(
      List<Shown> shown, Wave incidence, Part part, Style style) {
    List<SurfaceChart.Pointer> pointers =
        List.of(
            new SurfaceChart.Pointer(
                "incidence", Pen.of(Ink.RED), incidence.theta(), incidence.phi(), true),
            new SurfaceChart.Pointer(
                "mirror",
                Pen.of(Ink.STRONG).thin().dotted(),
                0 - incidence.theta(),
                incidence.phi(),
                false));
    return Maps.sideBySide(
        shown,
        Axis.of(part.label, "dBsm"),
        style,
        each ->
            sphere(
                each,
                each.wave(incidence),
                each.response(incidence).radiation(),
                style,
                section -> each.dbsm(part.of.applyAsDouble(section))),
        (each, cells) ->
            new SurfaceChart(
                Maps.caption(
                    each,
                    cells,
                    "Reradiation pattern in three dimensions",
                    "wave from " + Captions.direction(incidence),
                    SOLID),
                cells,
                pointers));
  }

  /** The gain of the results that have voltage sources. */
  public static List<SurfaceChart> driven(List<Shown> shown, Part part, Style style) {
    return Maps.sideBySide(
        shown.stream().filter(each -> PatternFigure.hasSources(each.result())).toList(),
        Axis.of(part.label.replace("σ", part == Part.TOTAL ? "Gain" : "gain"), "dBi"),
        style,
        each -> {
          DrivenResponse driven = each.result().solution().driven();
          return sphere(
              each,
              each.result().assembly().waves().getFirst(),
              driven.radiation(),
              style,
              section -> CrossSection.decibels(driven.gain(part.of.applyAsDouble(section))));
        },
        (each, cells) ->
            new SurfaceChart(
                Maps.caption(
                    each,
                    cells,
                    "Driven pattern in three dimensions",
                    "driven by its sources",
                    SOLID),
                cells,
                List.of()));
  }

  private static Maps.Grid sphere(
      Shown shown,
      Wave reference,
      Radiation radiation,
      Style style,
      ToDoubleFunction<CrossSection> level) {
    Geometry geometry = shown.geometry();
    boolean half =
        geometry.ground()
            || PatternFigure.isFlat(geometry)
                && !style.has(Style.Extra.FULL_CIRCLE)
                && reference.direction().z() >= 0;
    int most = Sampling.bySize(geometry, 180, 180, 240);
    Samples phi = Sampling.angles(geometry, 0, 360, 4, 3, most);
    Samples theta = Sampling.angles(geometry, 0, half ? 90 : 180, 6, 2, most / 2);
    return grid(phi, theta, radiation.pattern(waves(phi, theta, reference, true)), level);
  }

  private static Maps.Grid grid(
      Samples phi,
      Samples theta,
      List<CrossSection> sections,
      ToDoubleFunction<CrossSection> level) {
    return new Maps.Grid(
        phi, theta, Samples.of(sections.size(), i -> level.applyAsDouble(sections.get(i))));
  }

  private static List<Wave> waves(Samples phi, Samples theta, Wave reference, boolean steady) {
    List<Wave> waves = new ArrayList<>();
    for (int i = 0; i < phi.size() * theta.size(); i++) {
      double azimuth = phi.get(i % phi.size());
      Polarization field = reference.polarization();
      if (steady && field instanceof Polarization.Linear(double psi)) {
        field = new Polarization.Linear(psi - (azimuth - reference.phi()));
      }
      waves.add(new Wave(theta.get(i / phi.size()), azimuth, field));
    }
    return waves;
  }
}
