package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.solver.Phasors.assertParts;

import org.junit.jupiter.api.Test;

class TwoPortTest {
  private static void assertSame(TwoPort expected, TwoPort actual) {
    TwoPort found = actual.renormalised(expected.z1(), expected.z2());
    assertParts(expected.s11().re(), expected.s11().im(), found.s11(), 1e-12);
    assertParts(expected.s12().re(), expected.s12().im(), found.s12(), 1e-12);
    assertParts(expected.s21().re(), expected.s21().im(), found.s21(), 1e-12);
    assertParts(expected.s22().re(), expected.s22().im(), found.s22(), 1e-12);
  }

  @Test
  void sectionsAddTheirLengthsAndLosses() {
    assertSame(TwoPort.line(0.7, 3, 60), TwoPort.line(0.3, 1, 60).then(TwoPort.line(0.4, 2, 60)));
    assertSame(TwoPort.line(0.25, 0, 50), TwoPort.phaseShifter(-90, 50));
  }

  @Test
  void aQuarterWaveSectionMatchesTheGeometricMean() {
    TwoPort transformer = TwoPort.line(0.25, 0, 100).renormalised(50, 200);
    assertParts(0, 0, transformer.s11(), 1e-12);
    assertParts(0, -2, transformer.s21(), 1e-12);
    assertFalse(transformer.hasGain());
    Complex power = new Complex(0, -1);
    assertSame(
        transformer, TwoPort.ofPowerWaves(Complex.ZERO, power, power, Complex.ZERO, 50, 200));
  }

  @Test
  void lumpedPartsDoNotDependOnTheirReference() {
    Complex z = new Complex(30, -70);
    assertSame(TwoPort.series(z, 50), TwoPort.series(z, 300));
    assertSame(TwoPort.shunt(z, 50), TwoPort.shuntAdmittance(z.reciprocal(), 75));
  }

  @Test
  void aLineHasTheTextbookAdmittances() {
    TwoPort line = TwoPort.line(0.125, 0, 50);
    TwoPort.Admittances y = line.renormalised(20, 90).admittances().orElseThrow();
    assertParts(0, -1.0 / 50, y.y11(), 1e-12);
    assertParts(0, Math.sqrt(2) / 50, y.y21(), 1e-12);
    assertSame(line, TwoPort.ofAdmittances(y, 75));
    assertTrue(TwoPort.line(0.5, 0, 50).admittances().isEmpty());
  }

  @Test
  void opensShortsAndOneWayPartsCascade() {
    assertSame(TwoPort.open(50), TwoPort.open(50).then(TwoPort.open(73)));
    TwoPort across = TwoPort.shunt(Complex.ZERO, 50);
    assertSame(across, across.then(across));
    TwoPort amplifier = TwoPort.amplifier(20, false, 50);
    assertParts(10, 0, amplifier.then(TwoPort.through(50)).s21(), 1e-12);
    assertParts(0, 0, amplifier.then(amplifier.reversed()).s21(), 1e-12);
    assertTrue(amplifier.hasGain());
  }

  @Test
  void aLoadOfMinusZ0IsStillALoad() {
    Block.Termination load = Block.Termination.load(0, Complex.of(-50), 50);
    Complex z = load.reflection().plus(1).dividedBy(Complex.ONE.minus(load.reflection()));
    assertParts(-50, 0, z.times(load.z0()), 1e-9);
  }

  @Test
  void aNegativeResistanceThatCancelsTheLineIsRefused() {
    SolverException refusal =
        assertThrows(SolverException.class, () -> TwoPort.series(Complex.of(-100), 50));
    assertEquals(SolverException.Kind.SINGULAR, refusal.kind());
  }
}
