package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.solver.Model.COUPLED;
import static org.vanatta.solver.Model.PATENT;
import static org.vanatta.solver.Model.UNCOUPLED;
import static org.vanatta.solver.Phasors.assertParts;
import static org.vanatta.solver.Reflectors.RESISTANCE;
import static org.vanatta.solver.Reflectors.at;
import static org.vanatta.solver.Reflectors.four;
import static org.vanatta.solver.Reflectors.papers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vanatta.solver.results.CurrentParts;
import org.vanatta.solver.results.Radiation;
import org.vanatta.solver.results.Response;
import org.vanatta.solver.results.ScanResult;
import org.vanatta.solver.results.Solver;

/** The values of Larsen's and Appel-Hansen's reports, in the sign convention e^(+jωt). */
class CheckValuesTest {
  private static final Reflector OPTIMUM = four(COUPLED, 0.23, 1.54, 5, 68);

  /** The line length, in hundredths from {@code from} to {@code to}, with the largest value. */
  private static double bestLine(int from, int to, DoubleUnaryOperator value) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(hundredths -> hundredths / 100.0)
        .max(Comparator.comparingDouble(value::applyAsDouble))
        .orElseThrow();
  }

  private static Response broadside(Reflector reflector) {
    return Solver.solve(reflector).response(at(0));
  }

  private static ScanResult uneven(double[] x, double outer, double inner, double net, double z0) {
    List<Block> lines =
        List.of(
            new Block.Link(0, 3, TwoPort.line(outer, 0, z0)),
            new Block.Link(1, 2, TwoPort.line(inner, 0, z0)));
    List<Wire> wires = Arrays.stream(x).mapToObj(Reflectors::halfWave).toList();
    return papers(Reflectors.tuned(wires, COUPLED, net, lines));
  }

  @Test
  void theOptimumOf1966HasItsReturnAtEveryAngle() {
    double[] g = {3.671, 2.825, 3.156, 2.945, 3.653, 3.126, 2.820, 2.898, 3.222, 3.036};
    assertArrayEquals(g, papers(OPTIMUM).backscatter(), 0.001);
    assertEquals(2.564, papers(OPTIMUM).worstCase().g(), 0.001);
    assertEquals(65.1, papers(OPTIMUM).worstCase().wave().theta(), 0.1);
  }

  @Test
  void theOptimumHasItsCurrentsAtThirtyDegrees() {
    Response response = Solver.solve(OPTIMUM).response(at(30));
    double[][] milliamperes = {{-0.522, -1.082}, {-3.024, -3.551}, {0.007, 0.157}, {3.173, 3.593}};
    for (int n = 0; n < 4; n++) {
      assertParts(
          milliamperes[n][0], milliamperes[n][1], response.currents().get(n).times(1e3), 1e-3);
    }
    CurrentParts parts = response.fourParts().get(0);
    assertParts(1.310, -1.915, parts.own().times(1e3), 1e-3);
    assertParts(-1.859, 1.126, parts.fromMate().times(1e3), 1e-3);
    assertParts(0.185, -0.228, parts.coupling().times(1e3), 1e-3);
    assertParts(-0.158, -0.065, parts.couplingThroughMate().times(1e3), 1e-3);
    assertEquals(0.340, response.currentPlane().deviation(), 0.001);
    assertEquals(0.867, response.currentPlane().inPhaseRatio(), 0.001);
    assertEquals(0.86, response.pointingError(), 0.01);
    assertEquals(5.99, response.backscatter().dbLambda2(), 0.01);
  }

  @Test
  void unevenArraysMeetTablesSevenAndEight() {
    ScanResult seven = uneven(new double[] {0.01, 0.94, 2.02, 3}, 0.79, 0.79, -15, 63);
    assertEquals(3.43, seven.deviation(), 0.02);
    assertEquals(2.72, seven.backscatterMin(), 0.01);
    ScanResult lines = uneven(new double[] {0, 1, 2, 3}, 0.66, 0.68, 35, 73);
    assertEquals(2.46, lines.deviation(), 0.02);
    assertEquals(2.50, lines.backscatterMin(), 0.01);
    ScanResult moved = uneven(new double[] {0, 1, 1.99, 3}, 0.67, 0.67, 35, 73);
    assertEquals(2.45, moved.deviation(), 0.02);
    assertEquals(2.555, moved.backscatterMin(), 0.01);
  }

  @Test
  void thePatentReturnsTheSameAtEveryAngle() {
    ScanResult scan = papers(four(PATENT, 0.25, 0.5, 0, RESISTANCE));
    assertEquals(2.737, scan.worstCase().g(), 0.001);
    assertEquals(2.737, scan.backscatterMax(), 0.001);
    assertEquals(0, scan.deviation(), 1e-9);
    assertEquals(0, scan.ripple(), 1e-6);
    assertEquals(90, scan.width(3), 1e-9);
  }

  @Test
  void uncoupledMatchedDipolesHaveAMirrorLobeAsStrongAsTheReturn() {
    Reflector matched = four(UNCOUPLED, 0.25, 0.5, 0, RESISTANCE);
    ScanResult scan = papers(matched);
    assertEquals(2.737, scan.worstCase().g(), 0.001);
    assertEquals(Math.sqrt(2) * 2.737, scan.backscatterMax(), 0.002);
    assertEquals(0, scan.returnOverSpecular(), 1e-4);
    Radiation field = Solver.solve(matched).response(at(25)).radiation();
    for (int theta = 5; theta < 90; theta += 10) {
      assertEquals(field.crossSection(at(theta)).g(), field.crossSection(at(-theta)).g(), 1e-5);
    }
  }

  @Test
  void uncoupledHalfWaveLinesReturnNothingAtEndfire() {
    ScanResult scan = papers(four(UNCOUPLED, 0.5, 0.5, 0, 73));
    assertEquals(5.64, scan.deviation(), 0.02);
    assertEquals(0, scan.backscatter()[9], 1e-9);
    assertEquals(0, scan.deviations()[9]);
  }

  @Test
  void uncoupledBroadsideReturnVanishesForWholeWavelengthLines() {
    assertEquals(0, broadside(four(UNCOUPLED, 1, 0.7, 0, 73)).backscatter().g(), 1e-9);
    assertEquals(0, broadside(four(UNCOUPLED, 2, 0.7, 0, 50)).backscatter().g(), 1e-9);
    assertEquals(
        0.857, broadside(four(UNCOUPLED, 0.5, 0.7, 0, 73)).backscatter().total() / 16, 0.001);
  }

  @Test
  void linesOfWholeHalfWavesMakeTheirImpedanceIrrelevant() {
    for (double line : new double[] {0, 0.5, 1, 1.5}) {
      assertArrayEquals(
          papers(four(COUPLED, line, 0.7, 10, 30)).backscatter(),
          papers(four(COUPLED, line, 0.7, 10, 300)).backscatter(),
          1e-9);
    }
  }

  @Test
  void theExperimentOf1968IsReproduced() {
    double centimetre = 0.01 / FreeSpace.wavelength(3.21e9);
    assertEquals(
        0.40,
        bestLine(
            0, 99, line -> broadside(four(COUPLED, line, 8 * centimetre, 0, 73)).backscatter().g()),
        0.011);
    double[] decibels = {16.14, 15.25, 12.72, 11.04, 9.00, 7.32, 6.23};
    for (int i = 0; i < decibels.length; i++) {
      Reflector reflector = four(COUPLED, 0.4, (8 - i) * centimetre, 0, 73);
      assertEquals(decibels[i], broadside(reflector).backscatter().dbLambda2(), 0.01);
    }
  }

  @Test
  void atHalfWaveSpacingTheBestLinesAreThoseOfThePaper() {
    assertEquals(
        0.64,
        bestLine(0, 99, line -> papers(four(COUPLED, line, 0.5, 0, 73)).backscatterMax()),
        1e-9);
    double evenest = bestLine(0, 50, line -> -papers(four(COUPLED, line, 0.5, 0, 73)).deviation());
    assertTrue(evenest >= 0.30 && evenest <= 0.31, "least deviation at " + evenest);
  }

  @Test
  void fiveElementsReturnLikeThreeIfTheCentreStubIsShorted() {
    for (boolean open : new boolean[] {true, false}) {
      List<Block> blocks = Reflectors.mates(5, TwoPort.line(0.3, 0, RESISTANCE));
      blocks.add(Block.Termination.stub(2, 0.15, 0, RESISTANCE, open));
      ScanResult scan = papers(Reflectors.tuned(Reflectors.row(5, 0.6), PATENT, 0, blocks));
      assertEquals(2.737 / 4 * (open ? 5 : 3), scan.backscatterMean(), 0.001);
    }
  }
}
