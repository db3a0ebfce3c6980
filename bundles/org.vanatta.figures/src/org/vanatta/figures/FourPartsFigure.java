package org.vanatta.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Pen;
import org.vanatta.charts.XyChart;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Port;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CurrentParts;

/** Terminal currents as chains of their four parts. */
public final class FourPartsFigure {
  /** More chains than this cannot be told apart. */
  private static final int MOST = 8;

  private FourPartsFigure() {}

  /** The currents of the selected wires, or else of the first ones. Overlays show their totals. */
  public static DipoleChart of(List<Shown> shown, Wave incidence, Set<Integer> selected) {
    Shown subject = shown.getFirst();
    Assembly assembly = subject.result().assembly();
    List<Port> all = subject.geometry().ports();
    boolean chosen = all.stream().anyMatch(port -> selected.contains(port.wire()));
    List<Integer> ports =
        IntStream.range(0, all.size())
            .filter(port -> !chosen || selected.contains(all.get(port).wire()))
            .limit(MOST)
            .boxed()
            .toList();
    List<CurrentParts> parts = subject.response(incidence).fourParts();
    double milliamps = 1e3 * assembly.wavelength();

    List<Layer> layers = new ArrayList<>();
    layers.add(
        Arrows.of("current", Pen.of(Ink.STRONG).width(1), totals(subject, incidence, ports, true)));
    Complex[] tips = new Complex[ports.size()];
    Arrays.fill(tips, Complex.ZERO);
    for (CurrentPart part : CurrentPart.values()) {
      List<Arrows.Arrow> arrows = new ArrayList<>();
      for (int i = 0; i < tips.length; i++) {
        Complex step = part.of(parts.get(ports.get(i))).times(milliamps);
        arrows.add(arrow(tips[i], step, "", assembly.elementAt(ports.get(i))));
        tips[i] = tips[i].plus(step);
      }
      layers.add(Arrows.of(part.label(), Pen.of(part.ink()), arrows));
    }
    Map<Integer, List<Integer>> wires = new HashMap<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      wires.put(layer, ports.stream().map(port -> all.get(port).wire()).toList());
    }
    for (Shown other : shown.subList(1, shown.size())) {
      layers.add(
          Arrows.of(
              other.label(),
              other.pen().width(1).dashed(),
              totals(other, incidence, ports, false)));
    }
    String which =
        ports.size() == all.size()
            ? "all currents"
            : ports.size() == 1
                ? assembly.elementAt(ports.getFirst()).label()
                : ports.size() + " of " + all.size() + " currents";
    String detail =
        Captions.direction(incidence)
            + ", 1 V/m: "
            + which
            + (chosen || all.size() < 2 ? "" : "; select a dipole to see it alone");
    String explanation =
        Arrays.stream(CurrentPart.values())
            .map(CurrentPart::explanation)
            .collect(Collectors.joining("\n"));
    Caption caption = Captions.of(shown, "The four parts of each current", detail, explanation);
    return new DipoleChart(
        XyChart.plane(caption, Axis.of("Real part", "mA"), Axis.of("Imaginary part", "mA"), layers),
        wires);
  }

  private static List<Arrows.Arrow> totals(
      Shown shown, Wave incidence, List<Integer> ports, boolean numbered) {
    Assembly assembly = shown.result().assembly();
    List<Complex> currents = shown.response(incidence).currents();
    return ports.stream()
        .filter(port -> port < currents.size())
        .map(
            port -> {
              Element element = assembly.elementAt(port);
              return arrow(
                  Complex.ZERO,
                  currents.get(port).times(1e3 * assembly.wavelength()),
                  numbered ? Integer.toString(element.number()) : "",
                  element);
            })
        .toList();
  }

  private static Arrows.Arrow arrow(Complex from, Complex step, String label, Element element) {
    Complex to = from.plus(step);
    return new Arrows.Arrow(
        from.re(),
        from.im(),
        to.re(),
        to.im(),
        label,
        element.label()
            + ": "
            + Captions.complex(step, Captions.decimals(Stream.of(step)))
            + " mA");
  }
}
