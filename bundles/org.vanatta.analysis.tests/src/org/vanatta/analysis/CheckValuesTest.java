package org.vanatta.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.StubEnd;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.io.DesignFile;

/** The cases of the 1966 and 1968 papers beyond the tables, as design files describe them. */
class CheckValuesTest {
  private static void assertFigures(double deviation, double least, Snapshot design) {
    assertEquals(deviation, design.solve().metric("deviation"), 0.02);
    assertEquals(least, design.solve().metric("backscatterMin"), 0.01);
  }

  /** The line length, in steps of 0.01, at which a figure is largest. */
  private static double peakOf(DoubleUnaryOperator figure) {
    return IntStream.range(0, 100)
        .mapToObj(i -> i / 100.0)
        .max(Comparator.comparingDouble(figure::applyAsDouble))
        .orElseThrow();
  }

  private static Snapshot tableEight(String third, String lines) {
    return Designs.of(
        "",
        "<arrays is='FreeArray'><elements is='Dipole'/><elements is='Dipole' x='1'/><elements is='Dipole' x='"
            + third
            + "'/><elements is='Dipole' x='3'/><loads is='Tuning' reactance='35'/>"
            + lines
            + "</arrays>");
  }

  @Test
  void theOptimumHasItsPrintedReturnsAndADipBetweenThem() {
    Result result = Designs.example("four-dipole").solve();
    assertArrayEquals(
        new double[] {3.671, 2.825, 3.156, 2.945, 3.653, 3.126, 2.820, 2.898, 3.222, 3.036},
        result.scan().backscatter(),
        0.001);
    assertEquals(2.564, result.metric("worstCase"), 0.001);
    assertEquals(65.1, result.metric("worstAngle"), 0.1);
  }

  @Test
  void tableSevenMovesSingleDipoles() {
    assertFigures(3.43, 2.72, Designs.example("asymmetric"));
  }

  @Test
  void tableEightChangesOneLineOrOnePlace() {
    assertFigures(
        2.46, 2.50, tableEight("2", "<line length='0.66'/><pairs element='3' length='0.68'/>"));
    assertFigures(2.45, 2.555, tableEight("1.99", "<line length='0.67'/>"));
  }

  @Test
  void theReturnOf1968FallsWithTheSpacingInCentimetres() {
    double[] printed = {16.14, 15.25, 12.72, 11.04, 9.00, 7.32, 6.23};
    Snapshot experiment = Designs.example("experiment-1968").with("line", Expression.of("0.40"));
    for (int i = 0; i < printed.length; i++) {
      assertEquals(
          printed[i],
          experiment.with("spacing", Expression.of((8 - i) + " cm")).solve().metric("broadsideRcs"),
          0.01);
    }
  }

  @Test
  void theReturnOf1968PeaksAtTheMeasuredLineLength() {
    Snapshot experiment = Designs.example("experiment-1968");
    assertEquals(
        0.40,
        peakOf(line -> experiment.with("line", Expression.of(line)).solve().metric("broadsideRcs")),
        1e-9);
  }

  @Test
  void theCurvesOfTheMatchedReflectorHaveTheirExtremes() {
    Snapshot matched = Designs.example("matched");
    assertEquals(
        0.64,
        peakOf(line -> matched.with("line", Expression.of(line)).solve().metric("backscatterMax")),
        1e-9);
    assertEquals(
        0.305,
        peakOf(line -> -matched.with("line", Expression.of(line)).solve().metric("deviation")),
        0.0051);
  }

  @Test
  void withAShortedStubFiveIdealElementsReturnLikeThree() {
    double perElement = 2.737 / 4;
    Snapshot five = Designs.example("five-with-stub").withModel(ModelKind.PATENT);
    Snapshot shorted =
        five.edited(design -> design.getArrays().getFirst().getStub().setEnd(StubEnd.SHORTED));
    assertEquals(5 * perElement, five.solve().metric("worstCase"), 0.01);
    assertEquals(3 * perElement, shorted.solve().metric("backscatterMax"), 0.01);
  }

  @Test
  void theDefaultStubIsInPhaseWithCrossedLinesToo() {
    Snapshot crossed =
        Designs.of(
            "model='patent'", Designs.matchedRow(5, "<line length='0.3' crossing='crossed'/>"));
    assertEquals(0, crossed.solve().metric("deviation"), 1e-6);
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Designs.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".vanatta")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleHasANoteSolvesWithoutWarningAndSavesUnchanged(Path file) throws IOException {
    Snapshot example = Snapshot.of(DesignFile.read(file).design());
    assertFalse(example.design().getNotes().isBlank());
    assertEquals(List.of(), example.problems());
    Result result = example.solve();
    assertTrue(result.metrics().get("backscatterMax") > 1);
    assertEquals(List.of(), result.warnings());
    assertArrayEquals(Files.readAllBytes(file), DesignFile.bytes(example.design()));
  }
}
