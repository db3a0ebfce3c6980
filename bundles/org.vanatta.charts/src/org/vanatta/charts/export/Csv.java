package org.vanatta.charts.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Cells;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.DiscMap;
import org.vanatta.charts.Layer;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.Samples;
import org.vanatta.charts.SurfaceChart;
import org.vanatta.charts.XyChart;

/** The numbers behind a chart as CSV, with a decimal point and full precision. A gap is empty. */
public final class Csv {
  private Csv() {}

  /**
   * Curves over the same x get a column each. Anything else gets a row for each point, with the
   * name of its series.
   */
  public static String of(ChartSpec spec) {
    return table(
        switch (spec) {
          case XyChart chart -> rows(chart.x(), chart.y(), chart.layers(), !chart.equalAxes());
          case PolarChart chart -> rows(chart.angle(), chart.level(), chart.layers(), true);
          case DiscMap map -> cells(map.around(), map.outward(), map.cells());
          case SurfaceChart chart -> cells(Axis.degrees("φ"), Axis.degrees("θ"), chart.cells());
        });
  }

  /** Rows of texts and numbers. No text can pass for a spreadsheet's formula. */
  public static String table(Stream<List<Object>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      for (List<Object> row : (Iterable<List<Object>>) rows::iterator) {
        printer.printRecord(row.stream().map(Csv::cell));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String cell(Object value) {
    return switch (value) {
      case Double number -> Double.isFinite(number) ? number.toString() : "";
      case String text ->
          !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
      default -> String.valueOf(value);
    };
  }

  private static Stream<List<Object>> rows(Axis x, Axis y, List<Layer> layers, boolean functions) {
    for (Layer layer : layers) {
      if (layer instanceof Cells cells) {
        return cells(x, y, cells);
      }
    }
    List<Series> all = layers.stream().flatMap(layer -> Series.of(layer, functions)).toList();
    List<Series> curves = all.stream().filter(Series::curve).toList();
    if (functions
        && !curves.isEmpty()
        && curves.stream().allMatch(s -> s.x().equals(curves.get(0).x()) && s.notes().isEmpty())) {
      return wide(x, y, curves);
    }
    return Stream.concat(
        Stream.of(List.<Object>of("Series", x.title(), y.title(), "Note")),
        all.stream()
            .flatMap(
                s ->
                    IntStream.range(0, s.x().size())
                        .mapToObj(
                            i ->
                                List.<Object>of(
                                    s.name(),
                                    value(x, s.x().get(i)),
                                    value(y, s.y().get(i)),
                                    s.notes().getOrDefault(i, "")))));
  }

  private static Stream<List<Object>> wide(Axis x, Axis y, List<Series> curves) {
    List<Object> header = new ArrayList<>(List.of(x.title()));
    curves.forEach(s -> header.add(s.name().isEmpty() ? y.title() : s.name() + ": " + y.title()));
    Samples places = curves.get(0).x();
    return Stream.concat(
        Stream.of(header),
        IntStream.range(0, places.size())
            .mapToObj(
                i -> {
                  List<Object> row = new ArrayList<>(List.of(value(x, places.get(i))));
                  curves.forEach(s -> row.add(value(y, s.y().get(i))));
                  return row;
                }));
  }

  private static Stream<List<Object>> cells(Axis x, Axis y, Cells cells) {
    int columns = cells.x().size();
    return Stream.concat(
        Stream.of(List.<Object>of(x.title(), y.title(), cells.scale().title(), "Note")),
        IntStream.range(0, cells.values().size())
            .mapToObj(
                i ->
                    List.<Object>of(
                        value(x, cells.x().get(i % columns)),
                        value(y, cells.y().get(i / columns)),
                        cells.values().get(i),
                        cells.notes().getOrDefault(i, ""))));
  }

  private static Object value(Axis axis, double value) {
    return axis.categories().isEmpty() ? Double.valueOf(value) : axis.format(value);
  }
}
