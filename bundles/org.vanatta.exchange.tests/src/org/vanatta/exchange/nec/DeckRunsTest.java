package org.vanatta.exchange.nec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.deck;
import static org.vanatta.exchange.Designs.snapshot;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.model.io.LoadedDesign;
import org.vanatta.solver.Wave;

class DeckRunsTest {
  private static final String PAIR = "GW 1 11 0 -0.24 0 0 0.24 0 0.001;GM 1 1 0 0 0 0.7;GE;";
  private static final String LINE = "TL 1 6 2 6 73 0.3;";

  @Test
  void repeatedLinesAndOneCardOfManyAnglesAreTheSameScan() throws FileException {
    StringBuilder cards = new StringBuilder(PAIR);
    for (int theta = 0; theta <= 60; theta += 20) {
      cards.append(LINE + "EX 1 1 1 0 " + theta + " 0 90;RP 0 1 1 1000 " + theta + " 0;");
    }
    LoadedDesign repeated = deck(cards.toString());
    LoadedDesign quick = deck(PAIR + LINE + "EX 1 4 1 0 0 0 90 20;XQ");
    assertArrayEquals(DesignFile.bytes(repeated.design()), DesignFile.bytes(quick.design()));
    assertEquals(1, quick.design().getConnections().size());
    assertEquals("20", quick.design().getScan().getThetaStep().text());
    assertEquals(List.of(), repeated.notices());
    assertTrue(quick.notices().getFirst().contains("nec2c 1.3 drops them"));
  }

  @Test
  void aGridOfAnglesRunsThroughThetaFirst() throws FileException {
    assertEquals(
        List.of(
            Wave.linear(10, 5, 30),
            Wave.linear(30, 5, 30),
            Wave.linear(10, 50, 30),
            Wave.linear(30, 50, 30)),
        snapshot(PAIR + "EX 1 2 2 0 10 5 30 20 45").assemble().waves());
  }

  @Test
  void aLaterRunOnOtherHardwareIsLeftOutWithANotice() throws FileException {
    LoadedDesign loaded = deck(PAIR + "EX 0 1 6;XQ;LD 4 1 6 6 50;XQ");
    assertEquals(List.of(), loaded.design().getPlacedLoads());
    assertTrue(loaded.notices().getFirst().startsWith("line 7: a later run has other loads"));
  }

  @Test
  void cardsThatNecWouldDropGetANotice() throws FileException {
    assertTrue(
        deck(PAIR + "LD 4 1 6 6 50;EX 0 1 6;LD 4 2 6 6 20")
            .notices()
            .getFirst()
            .contains("replaces the loads from line 4"));
    assertTrue(
        deck(PAIR + "EX 0 1 6;XQ;LD 4 2 6 6 20")
            .notices()
            .getFirst()
            .contains("follow the last XQ"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FR 0 5 0 0 280 10|280 MHz:320 MHz:10 MHz",
        "FR 1 3 0 0 280 1.5|280 MHz, 420 MHz, 630 MHz",
        "FR 0 1 0 0 280;XQ;FR 0 2 0 0 300 -5;XQ|280 MHz, 300 MHz, 295 MHz"
      })
  void severalFrequenciesBecomeASweepFromTheFirst(String cards, String range) throws FileException {
    Design design = deck(PAIR + "EX 0 1 6;" + cards).design();
    assertEquals(280e6, Snapshot.of(design).assemble().frequencyHz());
    assertEquals(
        range, ((SweepStudy) design.getStudies().getFirst()).getVariations().getFirst().getRange());
  }

  @Test
  void withoutAnFrCardTheFrequencyIsNecs() throws FileException {
    assertEquals(299.8e6, snapshot(PAIR).assemble().frequencyHz());
  }
}
