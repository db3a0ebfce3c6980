package org.vanatta.charts.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vanatta.charts.Axis;
import org.vanatta.charts.Band;
import org.vanatta.charts.Bars;
import org.vanatta.charts.Caption;
import org.vanatta.charts.Cells;
import org.vanatta.charts.ChartSpec;
import org.vanatta.charts.Curve;
import org.vanatta.charts.Gallery;
import org.vanatta.charts.Ink;
import org.vanatta.charts.Layer;
import org.vanatta.charts.Mark;
import org.vanatta.charts.Pen;
import org.vanatta.charts.Pick;
import org.vanatta.charts.PolarChart;
import org.vanatta.charts.Samples;
import org.vanatta.charts.XyChart;

class SceneTest {
  private static final double[] AWKWARD = {
    0,
    1,
    -1,
    1e-300,
    1e300,
    -Double.MAX_VALUE,
    Double.MAX_VALUE,
    1 + 1e-15,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  private static Scene scene(ChartSpec spec) {
    return new Scene(spec, Gallery.page(640, 400), Viewpoint.HOME);
  }

  private static Stream<Shape> flat(List<Shape> shapes) {
    return shapes.stream()
        .flatMap(s -> s instanceof Shape.Clip clip ? flat(clip.shapes()) : Stream.of(s));
  }

  private static List<String> texts(Scene scene) {
    return flat(scene.shapes())
        .filter(Shape.Text.class::isInstance)
        .map(s -> ((Shape.Text) s).text())
        .toList();
  }

  private static void assertFinite(Scene scene) {
    DoubleStream numbers =
        flat(scene.shapes())
            .flatMapToDouble(
                shape ->
                    switch (shape) {
                      case Shape.Strokes s -> s.paths().stream().flatMapToDouble(Arrays::stream);
                      case Shape.Fills f -> f.paths().stream().flatMapToDouble(Arrays::stream);
                      case Shape.Disc d -> DoubleStream.of(d.x(), d.y(), d.radius());
                      case Shape.Text t -> DoubleStream.of(t.x(), t.y());
                      default -> DoubleStream.empty();
                    });
    assertTrue(numbers.allMatch(n -> Math.abs(n) < 2e6));
    assertTrue(texts(scene).stream().noneMatch(t -> t.contains("NaN") || t.contains("Infinity")));
  }

  @Test
  void aLongTitleBesideALowChartKeepsItsUnit() {
    Samples ends = Samples.of(-1, 1);
    XyChart chart =
        XyChart.of(
            Caption.of("", ""),
            Axis.of("x", ""),
            Axis.of("Differential cross section", "dBsm"),
            List.of(Curve.of("", Pen.of(Ink.BLUE), ends, ends)));
    List<String> texts = texts(new Scene(chart, Gallery.page(700, 190), Viewpoint.HOME));
    assertTrue(
        String.join(" ", texts).contains("Differential cross section (dBsm)"), texts.toString());
  }

  @Test
  void noNumberOnAnAxisIsCutShort() {
    Samples ends = Samples.of(-1, 1);
    XyChart plane =
        XyChart.plane(
            Caption.of("", ""),
            Axis.of("x", ""),
            Axis.of("y", ""),
            List.of(Curve.of("", Pen.of(Ink.BLUE), ends, ends)));
    for (int width = 160; width < 400; width += 3) {
      for (int height = 120; height < 260; height += 3) {
        List<String> texts = texts(new Scene(plane, Gallery.page(width, height), Viewpoint.HOME));
        assertTrue(
            texts.stream().noneMatch(text -> text.contains("…")), width + " × " + height + texts);
      }
    }
  }

  @Test
  void axesLegendMarksAndWarningsAreWritten() {
    List<String> texts = texts(scene(Gallery.lines()));
    for (String expected :
        List.of("Angle (°)", "Level (dB)", "R&D", "worst 2 at 22°", "A warning", "90")) {
      assertTrue(texts.contains(expected), expected);
    }
  }

  @Test
  void everyKindSurvivesAnyPageSize() {
    for (ChartSpec spec : Gallery.all()) {
      for (int[] size : new int[][] {{0, 0}, {1, 900}, {900, 1}, {40, 30}, {300, 120}}) {
        assertFinite(new Scene(spec, Gallery.page(size[0], size[1]), Viewpoint.HOME));
      }
    }
  }

  @Test
  void noAwkwardNumberReachesTheDevice() {
    Random random = new Random(1966);
    IntToDoubleFunction any = i -> AWKWARD[random.nextInt(AWKWARD.length)];
    for (int run = 0; run < 600; run++) {
      int size = random.nextInt(4);
      Samples x = Samples.of(size, any);
      Samples y = Samples.of(size, any);
      Pen pen = Pen.of(Ink.BLUE).tinted().with(Pen.Symbol.DOT);
      List<Layer> layers =
          new ArrayList<>(
              List.of(Curve.of("c", pen, x, y), Mark.at(any.applyAsDouble(0), 1, Ink.RED, "m")));
      assertFinite(
          scene(new PolarChart(Caption.of(""), Gallery.ANGLE, Gallery.LEVEL, true, layers)));
      layers.add(new Band("b", Ink.BLUE, x, y, x));
      layers.add(new Bars("r", Ink.BLUE, x, y, 1, run % 3 == 0));
      if (run % 10 == 0) {
        layers.add(Cells.of(Gallery.LEVEL, x, y, Samples.of(size * size, any)));
      }
      Scene scene =
          scene(new XyChart(Caption.of(""), Gallery.ANGLE, Gallery.LEVEL, run % 2 == 0, layers));
      assertFinite(scene);
      Spot middle = scene.onPage(scene.window().x().at(0.5), scene.window().y().at(0.5));
      assertFalse(scene.read(middle).orElseThrow().text().contains("NaN"));
    }
  }

  @Test
  void theReadoutGivesEveryCurveAtThePointersX() {
    Scene scene = scene(Gallery.lines());
    Readout readout = scene.read(scene.onPage(75, 2.5)).orElseThrow();
    assertEquals(75, readout.pick().x());
    assertTrue(readout.text().contains("ramp: 2.5 dB"), readout.text());
    assertTrue(readout.text().contains("R&D: 2.722 dB"), readout.text());
  }

  @Test
  void aGapGivesItsReason() {
    Scene scene = scene(Gallery.lines());
    String text = scene.read(scene.onPage(40, 0.05)).orElseThrow().text();
    assertTrue(text.contains("ramp: no value") && text.contains("dipoles overlap"), text);
  }

  @Test
  void aCellIsFoundOnAnUnevenGrid() {
    Scene scene = scene(Gallery.map());
    assertEquals(new Pick(10, 2, 0, "", 4), scene.read(scene.onPage(19, 1.8)).orElseThrow().pick());
    assertTrue(scene.read(scene.onPage(21, 1.8)).orElseThrow().text().contains("too close"));
  }

  @Test
  void polarAnglesRunClockwiseFromTheTop() {
    Scene scene = scene(Gallery.polar(false));
    Spot centre = scene.onPage(0, -30);
    assertEquals(45, scene.coordinates(new Spot(centre.x() + 50, centre.y() - 50)).x(), 1e-9);
    assertEquals(centre, scene.onPage(77, -300));
  }

  @Test
  void discAnglesRunAnticlockwiseFromTheRight() {
    Scene scene = scene(Gallery.disc());
    Spot centre = scene.onPage(0, 0);
    assertEquals(270, scene.coordinates(new Spot(centre.x(), centre.y() + 50)).x(), 1e-9);
  }

  @Test
  void aPlaneKeepsCirclesRound() {
    Scene scene = scene(Gallery.phasors());
    Spot origin = scene.onPage(0, 0);
    assertEquals(origin.distance(scene.onPage(1, 0)), origin.distance(scene.onPage(0, 1)), 1e-9);
  }

  @Test
  void aSolidSeenFromAboveShowsItsPole() {
    Scene scene =
        new Scene(Gallery.solid(), Gallery.page(640, 400), Viewpoint.HOME.turnedBy(0, 90));
    assertEquals(0, scene.read(scene.onPage(0, 0)).orElseThrow().pick().y(), 2);
  }

  @Test
  void aMillionPointsAreThinnedWithoutLosingASpike() {
    Samples x = Samples.between(0, 1, 1_000_000);
    Samples y = Samples.of(x.size(), i -> i == 500_123 ? 9 : i % 2);
    Straight plane =
        new Straight(
            new Box(0, 0, 500, 100), new Window(new Span(0, 1), new Span(0, 10)), false, 0);
    double[] path = Trace.of(plane, x, y).get(0);
    assertTrue(path.length < 10_000);
    assertEquals(
        10,
        IntStream.range(0, path.length / 2).mapToDouble(i -> path[2 * i + 1]).min().orElseThrow(),
        1e-9);
  }
}
