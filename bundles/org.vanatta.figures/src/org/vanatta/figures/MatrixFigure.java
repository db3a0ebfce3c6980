package org.vanatta.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Cells;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;
import org.vanatta.figures.DataTable.Column;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Port;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.PortMatrix;

/** A matrix over the terminals, as a map of its magnitudes and as a table. */
public final class MatrixFigure {
  /** The entries, by row and column. */
  @FunctionalInterface
  private interface Entries {
    Complex at(int row, int column);
  }

  /** A larger matrix is mapped in blocks, each by its largest entry. */
  private static final int MOST_CELLS = 256;

  /** Between more terminals than this, most coupling is too weak for a linear scale. */
  private static final int MOST_LINEAR = 16;

  private static final Style DECIBELS = new Style(Set.of(), 60);
  private static final int MOST_MARKS = 64;
  private static final double REFERENCE_OHMS = 50;

  private final Shown subject;
  private final Caption caption;
  private final Axis magnitude;
  private final Entries entries;

  private MatrixFigure(Shown subject, Caption caption, Axis magnitude, Entries entries) {
    this.subject = subject;
    this.caption = caption;
    this.magnitude = magnitude;
    this.entries = entries;
  }

  public static MatrixFigure impedance(Shown shown) {
    Caption caption =
        Captions.of(
            List.of(shown),
            "Impedance matrix",
            "Z in Ω at the terminals, without lines and loads",
            "The voltage at the open terminals of the row's dipole for a current of 1 A in the column's. The diagonal holds the self impedances; the rest is the coupling, which the patent and uncoupled models leave out.");
    return new MatrixFigure(shown, caption, Axis.of("|Z|", "Ω"), matrix(shown)::get);
  }

  public static MatrixFigure scattering(Shown shown) {
    Caption caption =
        Captions.of(
            List.of(shown),
            "Scattering matrix",
            "S at the terminals for 50 Ω, without lines and loads",
            "What a network analyser would measure between the dipoles: S = (Z − 50 Ω)(Z + 50 Ω)⁻¹. The diagonal is the mismatch, and the rest the coupling.");
    return new MatrixFigure(
        shown,
        caption,
        Axis.of("|S|", ""),
        matrix(shown).scattering(REFERENCE_OHMS, shown.result().progress())::get);
  }

  /** Z less that of another result, if they have equally many terminals. */
  public static Optional<MatrixFigure> change(Shown shown, Shown before) {
    PortMatrix now = matrix(shown);
    PortMatrix then = matrix(before);
    if (now.size() != then.size()) {
      return Optional.empty();
    }
    Caption caption =
        Captions.of(
            List.of(shown),
            "Change of the impedance matrix",
            "Z in Ω, less that of " + before.label(),
            "Only the dipoles, their places and the model change this matrix; lines and loads do not.");
    return Optional.of(
        new MatrixFigure(
            shown,
            caption,
            Axis.of("|ΔZ|", "Ω"),
            (row, column) -> now.get(row, column).minus(then.get(row, column))));
  }

  private static PortMatrix matrix(Shown shown) {
    return shown.result().solution().prepared().impedance();
  }

  private boolean inOhms() {
    return "Ω".equals(magnitude.unit());
  }

  private int size() {
    return subject.geometry().ports().size();
  }

  /** The wire of the terminals at a place along an axis of the map. */
  public int wireAt(double place) {
    return subject.geometry().ports().get(Math.clamp(Math.round(place) - 1, 0, size() - 1)).wire();
  }

  /** The magnitudes. Rows and columns count from 1. */
  public XyChart map() {
    int block = Math.ceilDiv(size(), MOST_CELLS);
    int cells = Math.ceilDiv(size(), block);
    double[] largest = new double[cells * cells];
    double mutual = 0;
    for (int row = 0; row < size(); row++) {
      subject.result().progress().checkCancelled();
      for (int column = 0; column < size(); column++) {
        int cell = row / block * cells + column / block;
        double square = entries.at(row, column).abs2();
        largest[cell] = Math.max(largest[cell], square);
        mutual = row == column ? mutual : Math.max(mutual, square);
      }
    }
    Samples middles = Samples.of(cells, i -> i * block + (block + 1) / 2.0);
    Samples squares = Samples.of(largest);
    double peak = squares.finite().max().orElse(0);
    boolean linear = inOhms() && size() <= MOST_LINEAR;
    // The self impedances would leave no colours for the coupling, which is what a map can show.
    boolean capped = linear && mutual > 0 && peak > 2 * mutual;
    Axis scale =
        linear
            ? magnitude.range(0, capped ? Math.sqrt(2 * mutual) : Double.NaN)
            : DECIBELS.scale(
                Axis.of(magnitude.label(), ("dB " + magnitude.unit()).strip()),
                DoubleStream.of(CrossSection.decibels(peak)));
    Cells map =
        Cells.of(
            scale, middles, middles, squares.map(linear ? Math::sqrt : CrossSection::decibels));
    String detail =
        (block == 1 ? "Magnitudes" : "Largest of each " + block + " × " + block)
            + (capped ? "; diagonal off scale" : "");
    return XyChart.plane(
        Caption.of(caption.title(), detail).explained(caption.explanation()),
        Axis.counting("Column"),
        Axis.counting("Row"),
        List.of(map));
  }

  /** The map with a ring on the diagonal for each selected wire. */
  public XyChart marked(XyChart map, Set<Integer> selected) {
    List<Port> ports = subject.geometry().ports();
    return map.with(
        IntStream.range(0, size())
            .filter(port -> selected.contains(ports.get(port).wire()))
            .limit(MOST_MARKS)
            .mapToObj(port -> Mark.at(port + 1, port + 1, Ink.RED, ""))
            .toArray(Layer[]::new));
  }

  /** All rows, and at most so many columns around the first selected wire. */
  public DataTable table(Set<Integer> selected, int most) {
    Assembly assembly = subject.result().assembly();
    List<Port> ports = subject.geometry().ports();
    int focus =
        IntStream.range(0, size())
            .filter(port -> selected.contains(ports.get(port).wire()))
            .findFirst()
            .orElse(0);
    int first = Math.max(0, Math.min(focus - 1, size() - most));
    int end = Math.min(size(), first + most);
    List<Column> columns = new ArrayList<>(List.of(Column.ports(assembly, port -> port)));
    IntStream.range(first, end)
        .forEach(
            column ->
                columns.add(
                    Column.phasor(
                        DataTable.placeName(assembly, ports.get(column)),
                        caption.explanation(),
                        inOhms() ? 2 : 4,
                        row -> entries.at(row, column))));
    String part =
        end - first == size()
            ? ""
            : "Columns "
                + (first + 1)
                + " to "
                + end
                + " of "
                + size()
                + ", around the selection"
                + Captions.SEPARATOR;
    return new DataTable(
        new Caption(
            caption.title(), part + caption.detail(), caption.warnings(), caption.explanation()),
        size(),
        columns,
        port -> ports.get(port).wire());
  }
}
