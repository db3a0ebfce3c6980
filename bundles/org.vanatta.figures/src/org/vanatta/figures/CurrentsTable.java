package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Numerals;
import org.vanatta.figures.DataTable.Column;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Port;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CurrentParts;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.Response;

/** The currents at the terminals, and the impedances at the voltage sources. */
public final class CurrentsTable {
  private static final double REFERENCE_OHMS = 50;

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

    List<Column> columns = currents(shown, each -> each.response(incidence).currents(), milli);
    int decimals = Captions.decimals(parts.stream().map(each -> each.own().times(scale)));
    for (CurrentPart part : CurrentPart.values()) {
      columns.add(
          Column.phasor(
              part.heading() + " (mA)",
              part.explanation(),
              decimals,
              port -> part.of(parts.get(port)).times(scale)));
    }
    columns.add(
        Column.phasor(
            "Open-circuit voltage (mV)",
            "What the wave would induce at the open terminals.",
            Captions.decimals(voltages.stream().map(each -> each.times(scale))),
            port -> voltages.get(port).times(scale)));
    String detail =
        "For 1 V/m from "
            + Captions.direction(incidence)
            + ", at λ = "
            + (normalised ? "1 m" : Numerals.withUnit(1e3 * assembly.wavelength(), "mm"));
    return overPorts(shown, "Currents", detail, columns);
  }

  /** The currents that the subject's voltage sources set up. */
  public static DataTable ofSources(List<Shown> all) {
    List<Shown> shown =
        all.stream().filter(each -> PatternFigure.hasSources(each.result())).toList();
    return overPorts(
        shown,
        "Driven currents",
        "With all voltage sources on",
        currents(
            shown, each -> each.result().solution().driven().radiation().currents(), each -> 1e3));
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

  private static List<Column> currents(
      List<Shown> shown, Function<Shown, List<Complex>> currents, ToDoubleFunction<Shown> milli) {
    List<Column> columns = new ArrayList<>();
    for (Shown each : shown) {
      double scale = milli.applyAsDouble(each);
      List<Complex> values =
          currents.apply(each).stream().map(current -> current.times(scale)).toList();
      int decimals = Captions.decimals(values.stream());
      if (columns.isEmpty()) {
        columns.add(Column.ports(each.result().assembly(), port -> port));
        columns.add(
            Column.phasor(
                "Current (mA)", "The peak current at the terminals.", decimals, values::get));
        columns.add(
            Column.real(
                "Phase (°)",
                "The phase of the current; a lead is positive.",
                1,
                port -> Math.toDegrees(values.get(port).arg())));
        columns.add(
            Column.real(
                "|I| (mA)",
                "The magnitude of the current.",
                decimals,
                port -> values.get(port).abs()));
      } else {
        columns.add(
            Column.real(
                "|I|, " + each.label() + " (mA)",
                "The magnitude of the current in " + each.label() + ".",
                decimals,
                port -> port < values.size() ? values.get(port).abs() : Double.NaN));
      }
    }
    return columns;
  }

  private static DataTable overPorts(
      List<Shown> shown, String title, String detail, List<Column> columns) {
    List<Port> ports = shown.getFirst().geometry().ports();
    return new DataTable(
        Captions.of(shown, title, detail, ""),
        ports.size(),
        columns,
        port -> ports.get(port).wire());
  }
}
