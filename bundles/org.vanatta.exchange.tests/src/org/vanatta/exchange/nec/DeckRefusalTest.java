package org.vanatta.exchange.nec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.deck;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.model.io.FileException;

class DeckRefusalTest {
  private static final String WIRE = "GW 1 11 0 -0.25 1 0 0.25 1 0.001";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "W;GW 2 5 0 0.25 1 0 0.25 2 0.001;GE|2|wire junction: tag 1 (line 1) and tag 2 meet at (0, 0.25, 1)",
        "W;GW 2 5 0 0 1 1 0 1 0.001;GE|2|wire junction",
        "W;GW 2 4 -1 0.1 1 3 0.1 1 0.001;GE|2|wire junction: tag 1 (line 1) and tag 2 meet at (0, 0.1, 1)",
        "GW 1 5 0 0 0 0 0 1 0.001;GE 1;GN 1|1|touches the ground",
        "GW 1 5 0 0 -1 0 0 1 0.001;GE 1;GN 1|1|below the ground",
        "W;GA 2 9 1 0 90 0.001;GE|2|arc",
        "GH 1 40 0.1 1 0.1 0.1 0.1 0.1 0.001|1|helix",
        "W;SP 0 0 0 0 0 90 0 0.05|2|patch",
        "GF 0 other.ngf|1|Green's function",
        "W;GE 1;GN 2 0 0 0 13 0.005|3|real ground (GN 2)",
        "W;GE 1;GN 1;EX 0 1 6;XQ;GN 0 0 0 0 6 0.001;XQ|6|lossy ground",
        "GW 1 5 0 0 1 0 0 2 0;GC 0 0 1 0.001 0.002;GE|2|tapers",
        "GW 1 5 0 0 1 0 0 2;GE|1|no radius",
        "GW 1 2.5 0 0 1 0 0 2 0.001;GE|1|not a whole number",
        "GW 1 5 0 0 1 0 0 1 0.001;GE|1|one point",
        "GW\t1\t5\t0\t-0,25\t0\t0\t0,25\t0\t0,001;GE|1|decimals with a point",
        "SY len=1;GW 1 5 0 0 1 0 0 lem 0.001|2|did you mean 'len'",
        "SY a=1/0|1|divides by zero",
        "SY a=sqr(-1)|1|no value",
        "SY a=1e308*10|1|too large",
        "W;GE;EX 0 1 12|3|tag 1 has the segments 1 to 11, not 12",
        "W;GE;TL 1 6 7 1 50|3|no wire has the tag 7",
        "W;GE;EX 2 1 1 0 0 0 0 0 0 0.5|3|elliptical",
        "W;GE;EX 6 1 6 0 1|3|current source",
        "W;GE;LD 7 1 0 0 3 0.002|3|insulated",
        "W;GE;FR 0 1 0 0 0|3|above 0",
        "W;GE;W|3|before GE",
        "W;EX 0 1 6|2|after GE",
        "CM only;W|2|cut off",
        "<?xml version?>|1|not a NEC card",
        "W;GM 1 999999999 0 0 0 1|2|over the limit of 20000",
        "W;GR 1 5000;GX 0 111|3|over the limit of 20000",
        "W;GE;EX 1 9999 9999 0 0 0 0 1 1;XQ|3|over the limit of 20000 angles",
        "SY a=10;W;GM 1 50 a a a 1|3|formula of over"
      })
  void whatCannotBeModelledIsRefusedWithItsLineAndCause(String cards, int line, String cause) {
    FileException refusal =
        assertThrows(FileException.class, () -> deck(cards.replaceAll("(?<=^|;)W(?=;|$)", WIRE)));
    assertTrue(refusal.reason().contains(cause), refusal.reason());
    assertEquals(line, refusal.line());
  }

  @Test
  void movingManyWiresOverAndOverIsRefused() {
    String cards = WIRE + ";GM 1 19999 0 0 0 1" + ";GM 0 0 1 2 3".repeat(10_000);
    assertTrue(assertThrows(FileException.class, () -> deck(cards)).reason().contains("too often"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EK", "KH", "PT", "PQ", "NE", "NH"})
  void aSkippedCardGetsANotice(String mnemonic) throws FileException {
    List<String> notices = deck(WIRE + ";GE;" + mnemonic + " 0;EX 0 1 6").notices();
    assertEquals(1, notices.size());
    assertTrue(notices.getFirst().startsWith("line 3: " + mnemonic + " is skipped"));
  }
}
