package org.vanatta.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.charts.Caption;
import org.vanatta.figures.DataTable.Column;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Geometry;
import org.vanatta.solver.Port;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CurrentParts;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.Radiation;
import org.vanatta.solver.results.Response;

/** The currents at the terminals and in plain wires, and the impedances at the voltage sources. */
public final class CurrentsTable {
  private static final double REFERENCE_OHMS = 50;
  private static final Complex NONE = new Complex(Double.NaN, Double.NaN);

  /** Where a row's current flows: at a port, or with {@code port} -1 in a wire that has none. */
  private record Place(Port at, int port) {}

  private CurrentsTable() {}

  /**
   * The currents that a wave of 1 V/m sets up. Overlays add their magnitudes.
   *
   * @param normalised whether they are scaled to a wavelength of 1 m, as in the papers
   */
  public static DataTable ofWave(List<Shown> shown, Wave incidence, boolean normalised) {
    Shown subject = shown.getFirst();
    Assembly assembly = subject.result().assembly();
    ToDoubleFunction<Shown> milli =
        each -> 1e3 * (normalised ? 1 : each.result().assembly().wavelength());
    double scale = milli.applyAsDouble(subject);
    Response response = subject.response(incidence);
    List<Complex> voltages = response.voltages();
    List<CurrentParts> parts = response.fourParts();

    List<Place> places = places(subject);
    List<Column> columns =
        currents(shown, places, each -> each.response(incidence).radiation(), milli);
    int decimals = Captions.decimals(parts.stream().map(each -> each.own().times(scale)));
    for (CurrentPart part : CurrentPart.values()) {
      columns.add(
          Column.phasor(
              part.heading() + " (mA)",
              part.explanation(),
              decimals,
              atPorts(places, port -> part.of(parts.get(port)).times(scale))));
    }
    columns.add(
        Column.phasor(
            "Open-circuit voltage (mV)",
            "What the wave would induce at the open terminals.",
            Captions.decimals(voltages.stream().map(each -> each.times(scale))),
            atPorts(places, port -> voltages.get(port).times(scale))));
    String detail =
        "For 1 V/m from "
            + Captions.direction(incidence)
            + ", at λ = "
            + (normalised ? "1 m" : Numbers.metres(assembly.wavelength()));
    return table(shown, places, "Currents", detail, columns);
  }

  /** The currents that the subject's voltage sources set up. */
  public static DataTable ofSources(List<Shown> all) {
    List<Shown> shown =
        all.stream().filter(each -> PatternFigure.hasSources(each.result())).toList();
    List<Place> places = places(shown.getFirst());
    return table(
        shown,
        places,
        "Driven currents",
        "With all voltage sources on",
        currents(
            shown, places, each -> each.result().solution().driven().radiation(), each -> 1e3));
  }

  /** The input impedance at each of the subject's voltage sources. Overlays add theirs. */
  public static DataTable feeds(List<Shown> shown) {
    Assembly assembly = shown.getFirst().result().assembly();
    List<DrivenResponse.Feed> feeds = shown.getFirst().result().solution().driven().feeds();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ports(assembly, row -> feeds.get(row).port()));
    columns.add(
        Column.real(
            "Resistance (Ω)",
            "The real part of the input impedance, with all sources on.",
            2,
            row -> feeds.get(row).impedance().re()));
    columns.add(
        Column.real(
            "Reactance (Ω)",
            "The imaginary part of the input impedance. An inductive one is positive.",
            2,
            row -> feeds.get(row).impedance().im()));
    columns.add(
        Column.real(
            "SWR at 50 Ω",
            "The standing wave ratio on a 50 Ω line: 1 is a match.",
            2,
            row -> standingWaveRatio(feeds.get(row).impedance())));
    columns.add(
        Column.phasor(
            "Current (mA)",
            "What the source delivers.",
            Captions.decimals(feeds.stream().map(feed -> feed.current().times(1e3))),
            row -> feeds.get(row).current().times(1e3)));
    columns.add(
        Column.real(
            "Power (mW)",
            "What the source delivers, ½ Re(V I*).",
            Captions.decimals(feeds.stream().map(feed -> new Complex(1e3 * feed.power(), 0))),
            row -> 1e3 * feeds.get(row).power()));
    for (Shown other : shown.subList(1, shown.size())) {
      if (other.result().assembly().reflector().network().sources().size() == feeds.size()) {
        List<DrivenResponse.Feed> theirs = other.result().solution().driven().feeds();
        columns.add(
            Column.phasor(
                "Z, " + other.label() + " (Ω)",
                "The input impedance in " + other.label() + ".",
                2,
                row -> theirs.get(row).impedance()));
      }
    }
    Caption caption =
        Captions.of(
            shown,
            "Feed impedances",
            "At " + Numbers.hertz(assembly.frequencyHz()) + ", with all voltage sources on",
            "");
    return new DataTable(
        caption, feeds.size(), columns, row -> assembly.elementAt(feeds.get(row).port()).index());
  }

  private static double standingWaveRatio(Complex impedance) {
    double reflected = impedance.minus(REFERENCE_OHMS).abs() / impedance.plus(REFERENCE_OHMS).abs();
    return reflected < 1 ? (1 + reflected) / (1 - reflected) : Double.NaN;
  }

  /** Every port, and the middle of every wire without one, in the order of the wires. */
  private static List<Place> places(Shown subject) {
    List<Port> ports = subject.geometry().ports();
    Set<Integer> served = ports.stream().map(Port::wire).collect(Collectors.toSet());
    return Stream.concat(
            IntStream.range(0, ports.size()).mapToObj(port -> new Place(ports.get(port), port)),
            IntStream.range(0, subject.geometry().wires().size())
                .filter(wire -> !served.contains(wire))
                .mapToObj(wire -> new Place(Port.centreOf(wire), -1)))
        .sorted(Comparator.comparingInt(place -> place.at().wire()))
        .toList();
  }

  /** For each row, a value that only terminals have. */
  private static IntFunction<Complex> atPorts(List<Place> places, IntFunction<Complex> ofPort) {
    return row -> places.get(row).port() < 0 ? NONE : ofPort.apply(places.get(row).port());
  }

  private static List<Column> currents(
      List<Shown> shown,
      List<Place> places,
      Function<Shown, Radiation> radiation,
      ToDoubleFunction<Shown> milli) {
    List<Column> columns = new ArrayList<>();
    for (Shown each : shown) {
      double scale = milli.applyAsDouble(each);
      List<Complex> values =
          currentsAt(places, each.geometry(), radiation.apply(each))
              .map(current -> current.times(scale))
              .toList();
      int decimals = Captions.decimals(values.stream());
      if (columns.isEmpty()) {
        columns.add(Column.places(each.result().assembly(), row -> places.get(row).at()));
        columns.add(
            Column.phasor(
                "Current (mA)",
                "The peak current at the terminals, or in the middle of a wire that has none.",
                decimals,
                values::get));
        columns.add(
            Column.real(
                "Phase (°)",
                "The phase of the current; a lead is positive.",
                1,
                row -> Math.toDegrees(values.get(row).arg())));
        columns.add(
            Column.real(
                "|I| (mA)",
                "The magnitude of the current.",
                decimals,
                row -> values.get(row).abs()));
      } else {
        columns.add(
            Column.real(
                "|I|, " + each.label() + " (mA)",
                "The magnitude of the current in " + each.label() + ".",
                decimals,
                row -> values.get(row).abs()));
      }
    }
    return columns;
  }

  /** The places may be those of another design, with other terminals and fewer wires. */
  private static Stream<Complex> currentsAt(
      List<Place> places, Geometry geometry, Radiation radiation) {
    Map<Port, Complex> atTerminals = new HashMap<>();
    List<Complex> currents = radiation.currents();
    IntStream.range(0, currents.size())
        .forEach(port -> atTerminals.put(geometry.ports().get(port), currents.get(port)));
    return places.stream()
        .map(Place::at)
        .map(
            at ->
                at.wire() >= geometry.wires().size()
                    ? NONE
                    : atTerminals.computeIfAbsent(
                        at, key -> radiation.currentAt(at.wire(), at.position())));
  }

  private static DataTable table(
      List<Shown> shown, List<Place> places, String title, String detail, List<Column> columns) {
    return new DataTable(
        Captions.of(shown, title, detail, ""),
        places.size(),
        columns,
        row -> places.get(row).at().wire());
  }
}
