package org.vanatta.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void fourDigitsAreShownWithATrueMinus() {
    assertEquals("−2.564", Numerals.of(-2.56449));
    assertEquals("1.5e−7", Numerals.of(1.5e-7));
    assertEquals("3.21e9", Numerals.of(3.21e9));
    assertEquals("0", Numerals.of(-0.0));
  }

  @Test
  void whatRoundsToZeroHasNoSign() {
    assertEquals("0.00", Numerals.fixed(-0.001, 2));
  }

  @Test
  void whatIsNoNumberIsADash() {
    assertEquals("–", Numerals.withUnit(Double.NaN, "dB"));
    assertEquals("–", Numerals.fixed(Double.NEGATIVE_INFINITY, 1));
  }

  @Test
  void degreesFollowWithoutASpace() {
    assertEquals("65.1°", Numerals.withUnit(65.1, "°"));
    assertEquals("68 Ω", Numerals.withUnit(68, "Ω"));
  }
}
