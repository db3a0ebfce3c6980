package org.vanatta.figures;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.assembly.Element;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Numerals;
import org.vanatta.charts.export.Csv;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Port;

/**
 * Rows that are worked out only when they are read.
 *
 * @param wireOfRow the wire that a row is about
 */
public record DataTable(
    Caption caption, int rows, List<Column> columns, IntUnaryOperator wireOfRow) {
  /** What one cell holds. */
  public sealed interface Cell {
    /** As a person reads it. */
    String text();

    /** What the rows are sorted by. */
    double rank();
  }

  /** Words, with their place in an order. */
  public record Words(String text, double rank) implements Cell {}

  /** A number; one that is not finite stands for none. */
  public record Real(double value, int decimals) implements Cell {
    @Override
    public String text() {
      return Numerals.fixed(value, decimals);
    }

    @Override
    public double rank() {
      return value;
    }
  }

  /** A complex number. */
  public record Phasor(Complex value, int decimals) implements Cell {
    @Override
    public String text() {
      return Captions.complex(value, decimals);
    }

    @Override
    public double rank() {
      return value.abs();
    }
  }

  /** A column, all of whose cells are of one kind. */
  public record Column(String heading, String explanation, IntFunction<Cell> cell) {
    static Column real(
        String heading, String explanation, int decimals, IntToDoubleFunction value) {
      return new Column(heading, explanation, row -> new Real(value.applyAsDouble(row), decimals));
    }

    static Column phasor(
        String heading, String explanation, int decimals, IntFunction<Complex> value) {
      return new Column(heading, explanation, row -> new Phasor(value.apply(row), decimals));
    }

    /** The name of the port in each row. */
    static Column ports(Assembly assembly, IntUnaryOperator portOfRow) {
      List<Port> ports = assembly.reflector().geometry().ports();
      return places(assembly, row -> ports.get(portOfRow.applyAsInt(row)));
    }

    /** The name of the place on a wire in each row. */
    static Column places(Assembly assembly, IntFunction<Port> placeOfRow) {
      return new Column(
          "Dipole",
          "The dipole, and the place on it if that is not its own terminals.",
          row -> new Words(placeName(assembly, placeOfRow.apply(row)), row));
    }
  }

  public DataTable {
    columns = List.copyOf(columns);
  }

  /** The rows in the order of a column. */
  public int[] sortedBy(int column, boolean rising) {
    IntFunction<Cell> cell = columns.get(column).cell();
    double[] ranks = IntStream.range(0, rows).mapToDouble(row -> cell.apply(row).rank()).toArray();
    return IntStream.range(0, rows)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> rising ? ranks[row] : -ranks[row]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** All rows at full precision, with two columns for a complex number. */
  public String csv() {
    Stream<Object> headings =
        columns.stream()
            .flatMap(
                column ->
                    rows > 0 && column.cell().apply(0) instanceof Phasor
                        ? Stream.of("Re " + column.heading(), "Im " + column.heading())
                        : Stream.of(column.heading()));
    return Csv.table(
        Stream.concat(
            Stream.of(headings.toList()),
            IntStream.range(0, rows)
                .mapToObj(
                    row ->
                        columns.stream()
                            .flatMap(column -> fields(column.cell().apply(row)))
                            .toList())));
  }

  private static Stream<Object> fields(Cell cell) {
    return switch (cell) {
      case Words words -> Stream.of(words.text());
      case Real real -> Stream.of(real.value());
      case Phasor phasor -> Stream.of(phasor.value().re(), phasor.value().im());
    };
  }

  /** "3", or "3 at 25 %" for a port away from the dipole's own terminals. */
  static String placeName(Assembly assembly, Port place) {
    Element element = assembly.elements().get(place.wire());
    double position = place.position();
    String name = element.label().substring(element.label().indexOf(' ') + 1);
    return position == element.terminal()
        ? name
        : name + " at " + Numerals.significant(100 * position, 3) + " %";
  }
}
