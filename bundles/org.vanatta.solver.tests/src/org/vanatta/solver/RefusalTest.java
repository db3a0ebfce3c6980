package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.solver.Reflectors.halfWave;
import static org.vanatta.solver.SolverException.Kind.INVALID;
import static org.vanatta.solver.SolverException.Kind.SINGULAR;
import static org.vanatta.solver.SolverException.Kind.TOO_LARGE;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.vanatta.solver.results.Solver;

/** What cannot be solved is refused with its cause, and never gives NaN. */
class RefusalTest {
  private static SolverException refusal(Geometry geometry, Network network) {
    return assertThrows(
        SolverException.class, () -> Reflectors.papers(new Reflector(geometry, network)).returns());
  }

  private static void assertSecondWireIsRefused(SolverException.Kind kind, Wire wire, Model model) {
    Wire good = new Wire(new Vec3(-3, 0, 1), Vec3.Y, 0.5, 1e-3);
    SolverException refusal =
        refusal(Geometry.ofDipoles(List.of(good, wire), model).withGround(true), Network.SHORTED);
    assertEquals(kind, refusal.kind());
    assertEquals(OptionalInt.of(1), refusal.wire());
  }

  @Test
  void oneModeIsRefusedOnAWholeWavelengthButManyAreNot() {
    Wire wire = new Wire(Vec3.Z, Vec3.Y, 1, 1e-3);
    assertSecondWireIsRefused(SINGULAR, wire, Model.COUPLED);
    assertTrue(Solver.inputImpedance(wire, 0.5, Model.FULL_WAVE, Geometry.AUTOMATIC).abs() > 500);
  }

  @Test
  void impossibleWiresAreNamed() {
    for (Wire wire :
        List.of(
            new Wire(Vec3.Z, Vec3.Y, 0, 1e-3),
            new Wire(Vec3.Z, Vec3.Y, Double.NaN, 1e-3),
            new Wire(Vec3.Z, Vec3.Y, 0.5, 0),
            new Wire(Vec3.Z, Vec3.ZERO, 0.5, 1e-3),
            new Wire(new Vec3(1e300, 0, 1), Vec3.Y, 0.5, 1e-3),
            new Wire(new Vec3(0, 0, 0.25), Vec3.Z, 0.5, 1e-3),
            new Wire(Vec3.ZERO, Vec3.Y, 0.5, 1e-3),
            new Wire(Vec3.Z, Vec3.Y, 0.5, 1e-3).withInputImpedance(Complex.of(Double.NaN)))) {
      assertSecondWireIsRefused(INVALID, wire, Model.FULL_WAVE);
    }
    assertSecondWireIsRefused(TOO_LARGE, new Wire(Vec3.Z, Vec3.Y, 500, 1e-3), Model.FULL_WAVE);
  }

  @Test
  void wiresInOnePlaceAndTerminalsAtAnEndAreRefused() {
    Geometry twins = Geometry.ofDipoles(List.of(halfWave(0), halfWave(0)), Model.COUPLED);
    assertEquals(INVALID, refusal(twins, Network.SHORTED).kind());
    Geometry atEnd =
        new Geometry(
            List.of(halfWave(0)), List.of(new Port(0, 1)), false, Model.FULL_WAVE, 0, false);
    assertEquals(INVALID, refusal(atEnd, Network.SHORTED).kind());
  }

  @Test
  void aLoadThatCancelsTheDipoleHasNoSolution() {
    Complex given = new Complex(70, 10);
    Geometry one =
        Geometry.ofDipoles(List.of(halfWave(0).withInputImpedance(given)), Model.COUPLED);
    Complex exact = Solver.prepare(one, Progress.NONE).impedance().get(0, 0);
    assertEquals(SINGULAR, refusal(one, new Network(List.of(exact.negate()), List.of())).kind());
  }

  @Test
  void partsThatAreNotFiniteAreRefused() {
    Geometry pair = Geometry.ofDipoles(Reflectors.row(2, 1), Model.COUPLED);
    for (TwoPort line : List.of(TwoPort.amplifier(1e9, true, 50), TwoPort.line(0.2, 0, 0))) {
      assertEquals(
          INVALID, refusal(pair, new Network(List.of(), Reflectors.mates(2, line))).kind());
    }
  }

  @Test
  void anArrayBeyondAnyMemoryIsRefusedWithTheFigureAndAWayOut() {
    Geometry huge = Geometry.ofDipoles(Reflectors.row(300_000, 0.5), Model.COUPLED);
    SolverException refusal = refusal(huge, Network.SHORTED);
    assertEquals(TOO_LARGE, refusal.kind());
    assertTrue(refusal.getMessage().matches(".* needs about [\\d,]+ MB .*fewer dipoles.*-Xmx.*"));
    assertTrue(Solver.memoryEstimate(huge) > 2 * 16 * 300_000L * 300_000);
  }
}
