package org.vanatta.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.Pen;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CurrentPlane;

/** What each dipole adds to the return, as a weighted point on the unit circle. */
public final class CurrentPlaneFigure {
  private static final String EXPLANATION =
      "Each dipole stands on the unit circle at the phase of what it sends toward the radar; the area of its dot and the length of its phasor show how much that is. If all are in phase, their centre of mass lies on the circle and the deviation is 0.";
  private static final int MOST_PHASORS = 64;

  private CurrentPlaneFigure() {}

  /** The plane, with rings around the selected wires of the subject. */
  public static DipoleChart of(List<Shown> shown, Wave incidence, Set<Integer> selected) {
    List<CurrentPlane> planes =
        shown.stream().map(each -> each.response(incidence).currentPlane()).toList();
    List<Layer> layers =
        new ArrayList<>(List.of(Curve.circle("", Pen.of(Ink.MUTED).width(1), 0, 0, 1)));
    for (int i = shown.size() - 1; i > 0; i--) {
      Shown each = shown.get(i);
      layers.add(Arrows.of(each.label(), each.pen().thin(), List.of(centre(planes.get(i)))));
      layers.add(new Dots(each.label(), each.pen().ink(), dots(each, planes.get(i), false)));
    }
    Shown subject = shown.getFirst();
    CurrentPlane plane = planes.getFirst();
    List<Dots.Dot> dots = dots(subject, plane, true);
    int first = layers.size();
    layers.add(new Dots(subject.label(), subject.pen().ink(), dots));
    List<Arrows.Arrow> phasors =
        dots.stream()
            .limit(dots.size() <= MOST_PHASORS ? dots.size() : 0)
            .map(
                dot ->
                    Arrows.Arrow.of(0, 0, dot.x() * dot.weight(), dot.y() * dot.weight())
                        .labelled("", dot.note()))
            .toList();
    layers.add(Arrows.of(subject.label(), Pen.of(subject.pen().ink()).width(1), phasors));
    layers.add(Arrows.of("centre of mass", Pen.of(Ink.RED), List.of(centre(plane))));
    List<Integer> chosen =
        selected.stream().filter(wire -> wire < dots.size()).sorted().limit(MOST_PHASORS).toList();
    chosen.forEach(
        wire -> layers.add(Mark.at(dots.get(wire).x(), dots.get(wire).y(), Ink.ORANGE, "")));

    List<Integer> all = IntStream.range(0, dots.size()).boxed().toList();
    Map<Integer, List<Integer>> wires = new HashMap<>(Map.of(first, all, first + 1, all));
    for (int i = 0; i < chosen.size(); i++) {
      wires.put(first + 3 + i, List.of(chosen.get(i)));
    }
    String detail =
        Captions.direction(incidence)
            + ": "
            + (vanish(plane) ? "no current flows" : figures(plane));
    Axis real = Axis.of("Real part", "").range(-1.3, 1.3);
    Axis imaginary = Axis.of("Imaginary part", "").range(-1.3, 1.3);
    return new DipoleChart(
        XyChart.plane(
            Captions.of(shown, "Current plane", detail, EXPLANATION), real, imaginary, layers),
        wires);
  }

  private static String figures(CurrentPlane plane) {
    return "deviation "
        + Numerals.fixed(plane.deviation(), 3)
        + ", in-phase ratio "
        + Numerals.fixed(plane.inPhaseRatio(), 3);
  }

  private static boolean vanish(CurrentPlane plane) {
    return plane.centre().isZero() && plane.deviation() == 0;
  }

  private static Arrows.Arrow centre(CurrentPlane plane) {
    return Arrows.Arrow.of(0, 0, plane.centre().re(), plane.centre().im())
        .labelled("", figures(plane));
  }

  /** One dot a wire. A wire without current has no phase, and is a gap. */
  private static List<Dots.Dot> dots(Shown shown, CurrentPlane plane, boolean numbered) {
    List<Complex> parts = plane.contributions();
    double largest = parts.stream().mapToDouble(Complex::abs).max().orElse(0);
    double sum = parts.stream().mapToDouble(Complex::abs).sum();
    List<Dots.Dot> dots = new ArrayList<>();
    for (Element element : shown.result().assembly().elements()) {
      Complex part = parts.get(element.index());
      double size = vanish(plane) || part.abs() < 1e-9 * largest ? Double.NaN : part.abs();
      String note =
          element.label()
              + ": "
              + Captions.percent(part.abs() / sum)
              + " of the weight, at "
              + Captions.degrees(Math.toDegrees(part.arg()));
      dots.add(
          new Dots.Dot(
              part.re() / size,
              part.im() / size,
              size / largest,
              numbered ? Integer.toString(element.number()) : "",
              note));
    }
    return dots;
  }
}
