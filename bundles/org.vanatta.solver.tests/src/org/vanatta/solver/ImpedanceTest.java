package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vanatta.solver.Phasors.assertClose;
import static org.vanatta.solver.Phasors.assertParts;
import static org.vanatta.solver.Reflectors.THIN;
import static org.vanatta.solver.Reflectors.halfWave;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.solver.results.PortMatrix;
import org.vanatta.solver.results.Solver;

class ImpedanceTest {
  private static PortMatrix matrix(Geometry geometry) {
    return Solver.prepare(geometry, Progress.NONE).impedance();
  }

  private static Complex mutual(Wire first, Wire second, Model model) {
    return matrix(Geometry.ofDipoles(List.of(first, second), model)).get(0, 1);
  }

  private static Complex alone(Wire wire, Model model) {
    return Solver.inputImpedance(wire, 0.5, model, Geometry.AUTOMATIC);
  }

  @Test
  void selfImpedancesAreTheClassicalOnes() {
    assertParts(73.079, 42.515, alone(halfWave(0), Model.COUPLED), 0.001);
    assertParts(63.04, -5.05, alone(new Wire(Vec3.ZERO, Vec3.Y, 0.475, 1e-3), Model.COUPLED), 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, 0.2, 0, 0, 0, 1, 0, 51.361, -19.159",
    "0.5, 0.5, 0.5, 0, 0, 0, 1, 0, -12.523, -29.908",
    "0.5, 0.5, 1.0, 0, 0, 0, 1, 0, 4.009, 17.730",
    "0.5, 0.5, 0, 0.75, 0, 0, 1, 0, 2.044, -7.965",
    "0.5, 0.5, 0.5, 0.5, 0, 0, 1, 0, -11.882, -7.839",
    "0.5, 0.5, 0.5, 0.5, 0, 0, -1, 0, 11.882, 7.839",
    "0.5, 0.5, 0.4, 0, 0, 0, 1, 1, 4.305, -26.392",
    "0.4, 0.6, 0.3, 0.2, 0.25, 1, 1, 1, 14.887, -3.867"
  })
  void mutualImpedancesAreTheCheckValues(ArgumentsAccessor row) {
    Wire first = new Wire(Vec3.ZERO, Vec3.Y, row.getDouble(0), THIN);
    Vec3 centre = new Vec3(row.getDouble(2), row.getDouble(3), row.getDouble(4));
    Vec3 axis = new Vec3(row.getDouble(5), row.getDouble(6), row.getDouble(7));
    Wire second = new Wire(centre, axis, row.getDouble(1), THIN);
    assertParts(row.getDouble(8), row.getDouble(9), mutual(first, second, Model.COUPLED), 0.001);
  }

  @Test
  void theClosedFormAgreesWithQuadratureOnWiresTurnedByAHair() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      Model model = random.nextBoolean() ? Model.COUPLED : Model.FULL_WAVE;
      Wire first = new Wire(Vec3.ZERO, Vec3.Y, random.nextDouble(0.1, 0.7), 1e-4);
      double length = random.nextBoolean() ? first.length() : random.nextDouble(0.1, 0.7);
      double rho = Math.pow(10, random.nextDouble(-2.5, 1.5));
      Vec3 centre = new Vec3(rho, random.nextDouble(-1, 1), 0);
      int sense = random.nextBoolean() ? 1 : -1;
      Wire parallel = new Wire(centre, new Vec3(0, sense, 0), length, 1e-4);
      Wire skew = new Wire(centre, new Vec3(0, sense, 1e-8), length, 1e-4);
      assertClose(mutual(first, parallel, model), mutual(first, skew, model), 1e-5);
    }
  }

  @Test
  void eitherOfTwoSkewWiresGivesTheSameMutualImpedance() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 100; trial++) {
      Wire first = new Wire(Vec3.ZERO, Vec3.Y, random.nextDouble(0.2, 0.7), 1e-4);
      Vec3 centre = new Vec3(0.1, random.nextDouble(-0.3, 0.3), random.nextDouble(0.002, 0.2));
      Vec3 axis = new Vec3(1, random.nextDouble(-2, 2), 0);
      Wire second = new Wire(centre, axis, random.nextDouble(0.2, 0.7), 1e-4);
      Model model = trial % 2 == 0 ? Model.COUPLED : Model.FULL_WAVE;
      assertClose(mutual(first, second, model), mutual(second, first, model), 1e-5);
    }
  }

  @Test
  void rememberedBlocksOfALatticeAreThoseOfItsPairs() {
    List<Wire> wires = Reflectors.square(5, 0.6, 0, 0, new SplittableRandom(3));
    PortMatrix whole = matrix(Geometry.ofDipoles(wires, Model.COUPLED));
    for (int row = 0; row < wires.size(); row++) {
      for (int column = 0; column < row; column++) {
        Complex pair = mutual(wires.get(row), wires.get(column), Model.COUPLED);
        assertClose(pair, whole.get(row, column), 1e-9);
        assertEquals(whole.get(row, column), whole.get(column, row));
      }
    }
  }

  @Test
  void aDipoleOverGroundSeesItsOpposedImage() {
    Wire wire = new Wire(new Vec3(0, 0, 0.25), Vec3.Y, 0.5, THIN);
    for (Model model : List.of(Model.UNCOUPLED, Model.COUPLED)) {
      Complex z = matrix(Geometry.ofDipoles(List.of(wire), model).withGround(true)).get(0, 0);
      assertParts(73.079 + 12.523, 42.515 + 29.908, z, 0.002);
    }
  }

  @Test
  void aWireWithoutAPortIsAShortedOne() {
    Geometry one =
        new Geometry(
            Reflectors.row(2, 0.2), List.of(Port.centreOf(0)), false, Model.COUPLED, 0, false);
    Complex self = new Complex(73.079, 42.515);
    Complex between = new Complex(51.361, -19.159);
    assertClose(self.minus(between.times(between).dividedBy(self)), matrix(one).get(0, 0), 1e-4);
  }

  @Test
  void aFeedOffCentreRaisesTheImpedanceByTheSquareOfTheCurrent() {
    Complex z = Solver.inputImpedance(halfWave(0), 0.25, Model.COUPLED, Geometry.AUTOMATIC);
    assertParts(2 * 73.079, 2 * 42.515, z, 0.002);
  }

  @Test
  void oneStatedModeIsTheCoupledModel() {
    Wire wire = new Wire(Vec3.ZERO, Vec3.Y, 0.46, 2e-3);
    assertEquals(alone(wire, Model.COUPLED), Solver.inputImpedance(wire, 0.5, Model.FULL_WAVE, 1));
  }

  @ParameterizedTest
  @CsvSource({"1e-2", "1e-3", "1e-5"})
  void aShortDipoleHasTheResistanceOfATriangularCurrent(double length) {
    double expected = Math.PI * FreeSpace.IMPEDANCE / 6 * length * length;
    Wire wire = new Wire(Vec3.ZERO, Vec3.Y, length, length * 1e-6);
    assertEquals(expected, alone(wire, Model.COUPLED).re(), 1e-3 * expected);
    assertEquals(
        expected, Solver.inputImpedance(wire, 0.5, Model.FULL_WAVE, 11).re(), 0.05 * expected);
  }

  /**
   * The values are nec2c 1.3's, at 21 segments. With equal modes the fat ones are over 10 % off.
   */
  @ParameterizedTest
  @CsvSource({
    "0.0001, 66.1, -37.5",
    "0.001, 69.7, -8.3",
    "0.003, 74.4, 6.9",
    "0.006, 80.2, 15.0",
    "0.01, 87.7, 17.3"
  })
  void thinAndFatDipolesHaveTheImpedanceThatNecFinds(double radius, double re, double im) {
    Wire wire = new Wire(Vec3.ZERO, Vec3.Y, 0.47, radius);
    assertClose(new Complex(re, im), alone(wire, Model.FULL_WAVE), 0.04);
  }

  @Test
  void roundingInTheLengthOfAHalfWaveDipoleDoesNotChangeItsModes() {
    for (double length : new double[] {0.47, 0.4999, 0.5, 0.5001}) {
      Wire wire = new Wire(Vec3.ZERO, Vec3.Y, length, 1e-3);
      assertEquals(
          11,
          Solver.prepare(Geometry.ofDipoles(List.of(wire), Model.FULL_WAVE), Progress.NONE)
              .modes());
    }
  }

  @Test
  void aUniformLoadOnAHalfWaveDipoleCountsForAQuarterWavelength() {
    Complex perLength = new Complex(8, 4);
    Complex bare = alone(halfWave(0), Model.COUPLED);
    Wire whole = halfWave(0).withImpedancePerLength(perLength);
    assertParts(2, 1, alone(whole, Model.COUPLED).minus(bare), 1e-9);
    Wire half = halfWave(0).withLoad(new DistributedLoad(0.5, 1, perLength));
    assertParts(1, 0.5, alone(half, Model.COUPLED).minus(bare), 1e-9);
  }

  @Test
  void theSkinEffectHasBothItsLimits() {
    // Copper at a wavelength of 1 m has a skin depth of 3.817 µm.
    double frequency = FreeSpace.SPEED_OF_LIGHT;
    double surface = 1 / (2 * Math.PI * 1e-3 * 5.8e7 * 3.817e-6);
    assertParts(
        surface, surface, DistributedLoad.skinEffect(5.8e7, 1e-3, frequency), 3e-3 * surface);
    double direct = 1 / (Math.PI * 1e-14 * 5.8e7);
    assertEquals(direct, DistributedLoad.skinEffect(5.8e7, 1e-7, frequency).re(), 1e-6 * direct);
  }

  @Test
  void aGivenInputImpedanceReplacesTheComputedOneInEveryModel() {
    Wire wire = new Wire(Vec3.ZERO, Vec3.Y, 0.5, 1e-3).withInputImpedance(new Complex(80, -7));
    for (Model model : Model.values()) {
      assertParts(80, -7, matrix(Geometry.ofDipoles(List.of(wire), model)).get(0, 0), 1e-9);
    }
  }

  @Test
  void theScatteringMatrixOfOneDipoleIsItsReflection() {
    PortMatrix z = matrix(Geometry.ofDipoles(List.of(halfWave(0)), Model.COUPLED));
    Complex expected = new Complex(23.079, 42.515).dividedBy(new Complex(123.079, 42.515));
    assertClose(expected, z.scattering(50, Progress.NONE).get(0, 0), 1e-4);
  }
}
