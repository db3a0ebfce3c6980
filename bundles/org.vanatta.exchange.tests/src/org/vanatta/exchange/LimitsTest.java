package org.vanatta.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.vanatta.exchange.measured.MeasuredTable;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.model.io.FileException;

/** What would take too long or too much memory is refused as it is read. */
class LimitsTest {

  private static void assertRefused(String cause, int line, Executable reading) {
    FileException refusal = assertThrows(FileException.class, reading);
    assertTrue(refusal.reason().contains(cause), refusal.reason());
    assertEquals(line, refusal.line());
  }

  @Test
  void decks() {
    String wire = "GW 1 5000 0 -0.24 0 0 0.24 0 1e-6;GE;";
    assertRefused("1000 loaded segments a wire", 3, () -> Designs.deck(wire + "LD 4 1 1 1001 5"));
    assertRefused(
        "300 lines at one segment", 303, () -> Designs.deck(wire + "TL 1 6 1 5 50 1;".repeat(400)));
  }

  @Test
  void touchstoneFiles() {
    String start = "# Hz S RI\n1 0 0\n";
    assertRefused(
        "more port impedances",
        4,
        () -> Touchstone.parse(start + "! Port Impedance 50 0\n! 1 1\n", "a.s1p"));
    assertRefused("1 to 1024 ports", 2, () -> Touchstone.parse(start, "a.s99999p"));
  }

  @Test
  void tables() {
    assertRefused("1000 columns", 1, () -> MeasuredTable.parse("1;".repeat(2000), "a.csv"));
    assertRefused("100000 rows", 0, () -> MeasuredTable.parse("1;2\n".repeat(100_001), "a.csv"));
  }
}
