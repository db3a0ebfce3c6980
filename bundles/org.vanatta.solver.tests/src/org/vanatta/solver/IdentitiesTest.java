package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.solver.Phasors.assertClose;
import static org.vanatta.solver.Reflectors.randomGeometry;
import static org.vanatta.solver.Reflectors.randomNetwork;
import static org.vanatta.solver.Reflectors.randomWave;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.PortMatrix;
import org.vanatta.solver.results.PowerBudget;
import org.vanatta.solver.results.Response;
import org.vanatta.solver.results.Solution;
import org.vanatta.solver.results.Solver;

/** What must hold for any reflector, on seeded random ones. */
class IdentitiesTest {
  private static final int TRIALS = 12;

  private final SplittableRandom random = new SplittableRandom(1966);

  private static Solution solve(Geometry geometry, Network network) {
    return Solver.solve(new Reflector(geometry, network));
  }

  private static Geometry changed(Geometry geometry, UnaryOperator<Vec3> point) {
    List<Wire> wires = new ArrayList<>();
    for (Wire wire : geometry.wires()) {
      Vec3 axis = point.apply(wire.axis()).minus(point.apply(Vec3.ZERO));
      wires.add(new Wire(point.apply(wire.centre()), axis, wire.length(), wire.radius()));
    }
    return new Geometry(wires, geometry.ports(), geometry.ground(), geometry.model(), 0, false);
  }

  @ParameterizedTest
  @EnumSource
  void theMatrixIsSymmetricAndScatteringIsReciprocal(Model model) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Solution solution = solve(randomGeometry(random, model), randomNetwork(random, 1));
      PortMatrix z = solution.prepared().impedance();
      assertClose(z.get(1, 3), z.get(3, 1), 1e-9);
      assertClose(z.get(0, 2), z.get(2, 0), 1e-9);
      Wave one = randomWave(random);
      Wave other = randomWave(random);
      assertClose(
          solution.response(one).radiation().crossSection(other).coField(),
          solution.response(other).radiation().crossSection(one).coField(),
          1e-8);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COUPLED", "FULL_WAVE"})
  void aLosslessReflectorScattersThePowerThatItTakes(Model model) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Solution solution = solve(randomGeometry(random, model), randomNetwork(random, 0));
      PowerBudget budget = solution.response(randomWave(random)).budget();
      assertEquals(budget.taken(), budget.scattered(), 1e-5 * budget.taken());
    }
  }

  @ParameterizedTest
  @EnumSource
  void movingAndTurningTheArrayWithTheWaveChangesNothing(Model model) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Geometry geometry = randomGeometry(random, model).withGround(false);
      Network network = randomNetwork(random, 0.5);
      Wave wave = randomWave(random);
      double tilt = random.nextDouble(180);
      double turn = random.nextDouble(360);
      Vec3 normal = Vec3.Y.rotated(Vec3.Z, wave.phi());
      Vec3 shift = Reflectors.vector(random).times(20);
      Geometry moved =
          changed(geometry, point -> point.rotated(normal, tilt).rotated(Vec3.Z, turn).plus(shift));
      Response before = solve(geometry, network).response(wave);
      Response after =
          solve(moved, network)
              .response(new Wave(wave.theta() + tilt, wave.phi() + turn, wave.polarization()));
      assertEquals(before.backscatter().co(), after.backscatter().co(), 1e-7);
      assertEquals(before.backscatter().cross(), after.backscatter().cross(), 1e-7);
      assertEquals(before.currentPlane().deviation(), after.currentPlane().deviation(), 1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource
  void renumberingTheWiresChangesNothing(Model model) {
    Geometry geometry = randomGeometry(random, model);
    List<Port> ports =
        geometry.ports().stream().map(port -> new Port(3 - port.wire(), port.position())).toList();
    Geometry reversed =
        new Geometry(geometry.wires().reversed(), ports, geometry.ground(), model, 0, false);
    Network network = randomNetwork(random, 0.5);
    Wave wave = randomWave(random);
    assertClose(
        solve(geometry, network).response(wave).backscatter().coField(),
        solve(reversed, network).response(wave).backscatter().coField(),
        1e-6);
  }

  @ParameterizedTest
  @EnumSource
  void aWavelengthMoreOfLosslessLineChangesNothing(Model model) {
    double line = random.nextDouble();
    assertEquals(
        Reflectors.papers(Reflectors.four(model, line, 0.8, 20, 60)).backscatterMean(),
        Reflectors.papers(Reflectors.four(model, line + 1, 0.8, 20, 60)).backscatterMean(),
        1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void theFourPartsAddUpToTheCurrentAndTheContributionsToTheField(Model model) {
    Response response =
        solve(randomGeometry(random, model), randomNetwork(random, 1)).response(randomWave(random));
    for (int port = 0; port < 4; port++) {
      assertClose(response.currents().get(port), response.fourParts().get(port).total(), 1e-9);
    }
    assertClose(
        response.backscatter().coField(),
        response.currentPlane().contributions().stream().reduce(Complex.ZERO, Complex::plus),
        1e-9);
  }

  @Test
  void theCurrentAlongAWireIsThatOfItsPortThereAndZeroAtItsEnds() {
    Geometry geometry = randomGeometry(random, Model.FULL_WAVE).withModes(9);
    Response response = solve(geometry, randomNetwork(random, 1)).response(randomWave(random));
    assertClose(
        response.currents().get(1),
        response.radiation().currentAt(1, geometry.ports().get(1).position()),
        1e-9);
    assertEquals(0, response.radiation().currentAt(1, 1).abs(), 1e-15);
  }

  @Test
  void theTotalDoesNotDependOnTheReceiversPolarisation() {
    Response response =
        solve(randomGeometry(random, Model.COUPLED), randomNetwork(random, 1))
            .response(randomWave(random));
    double total = response.radiation().crossSection(Wave.linear(40, 70, 0)).total();
    for (Polarization each : List.of(Polarization.Circular.LEFT, new Polarization.Linear(33))) {
      CrossSection seen = response.radiation().crossSection(new Wave(40, 70, each));
      assertEquals(total, seen.total(), 1e-9 * total);
      CrossSection other = response.radiation().crossSection(new Wave(40, 70, each.orthogonal()));
      assertEquals(other.co(), seen.cross(), 1e-9 * total);
    }
  }

  @Test
  void crossedDipolesReverseTheHandOfACircularWaveAsAMirrorDoes() {
    List<Wire> cross =
        List.of(new Wire(Vec3.ZERO, Vec3.X, 0.47, 1e-3), new Wire(Vec3.ZERO, Vec3.Y, 0.47, 1e-3));
    CrossSection back =
        solve(Geometry.ofDipoles(cross, Model.FULL_WAVE), Network.SHORTED)
            .response(new Wave(0, 0, Polarization.Circular.RIGHT))
            .backscatter();
    assertEquals(0, back.co(), 1e-12);
    assertTrue(back.cross() > 0.8, "each resonant dipole has about 0.86 λ²");
  }

  @Test
  void aGroundActsAsTheImageWiresLitByTheWaveAndItsReflection() {
    Geometry geometry = randomGeometry(random, Model.FULL_WAVE).withGround(true);
    List<Wire> both = new ArrayList<>(geometry.wires());
    geometry.wires().forEach(wire -> both.add(wire.mirrored()));
    Solution over =
        solve(
            Geometry.ofDipoles(geometry.wires(), Model.FULL_WAVE).withGround(true),
            Network.SHORTED);
    Solution free = solve(Geometry.ofDipoles(both, Model.FULL_WAVE), Network.SHORTED);
    Complex direct = free.response(Wave.linear(35, 20, 50)).currents().get(1);
    Complex reflected = free.response(Wave.linear(145, 20, -50)).currents().get(1);
    assertClose(
        direct.plus(reflected), over.response(Wave.linear(35, 20, 50)).currents().get(1), 1e-6);
    assertEquals(0, over.response(Wave.linear(145, 20, 50)).backscatter().total());
  }
}
