package org.vanatta.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions on complex numbers. */
final class Phasors {
  private Phasors() {}

  static void assertParts(double re, double im, Complex actual, double tolerance) {
    assertEquals(re, actual.re(), tolerance, "real part");
    assertEquals(im, actual.im(), tolerance, "imaginary part");
  }

  /** Within a share of the expected magnitude. */
  static void assertClose(Complex expected, Complex actual, double share) {
    assertTrue(
        expected.minus(actual).abs() <= share * expected.abs(),
        () -> "expected " + expected + " but was " + actual);
  }
}
