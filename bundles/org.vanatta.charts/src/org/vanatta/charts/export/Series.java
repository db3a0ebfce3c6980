package org.vanatta.charts.export;

import java.util.Map;
import java.util.stream.Stream;
import org.vanatta.charts.Arrows;
import org.vanatta.charts.Band;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Dots;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Samples;

/**
 * The points of a layer, for a table.
 *
 * @param curve whether they are data, and not a mark on it
 */
record Series(String name, Samples x, Samples y, Map<Integer, String> notes, boolean curve) {
  /** The series in a layer. Outside a chart of functions, an unnamed curve is only a guide. */
  static Stream<Series> of(Layer layer, boolean functions) {
    String name = layer.name();
    return switch (layer) {
      case Curve c when functions || !name.isEmpty() ->
          Stream.of(new Series(name, c.x(), c.y(), c.notes(), true));
      case Band b ->
          Stream.of(data(name + ", low", b.x(), b.low()), data(name + ", high", b.x(), b.high()));
      case Bars b ->
          Stream.of(
              b.horizontal()
                  ? data(name, b.values(), b.positions())
                  : data(name, b.positions(), b.values()));
      case Arrows a ->
          a.arrows().stream()
              .map(
                  arrow ->
                      new Series(
                          name,
                          Samples.of(arrow.fromX(), arrow.toX()),
                          Samples.of(arrow.fromY(), arrow.toY()),
                          Map.of(0, "start", 1, arrow.note()),
                          false));
      case Dots d -> d.dots().stream().map(dot -> point(name, dot.x(), dot.y(), dot.note()));
      case Mark m -> Stream.of(point(name, m.x(), m.y(), m.label()));
      default -> Stream.empty();
    };
  }

  private static Series data(String name, Samples x, Samples y) {
    return new Series(name, x, y, Map.of(), true);
  }

  private static Series point(String name, double x, double y, String note) {
    return new Series(name, Samples.of(x), Samples.of(y), Map.of(0, note), false);
  }
}
