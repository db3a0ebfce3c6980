package org.vanatta.exchange.nec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.amplitudes;
import static org.vanatta.exchange.Designs.deck;
import static org.vanatta.exchange.Designs.difference;
import static org.vanatta.exchange.Designs.feeds;
import static org.vanatta.exchange.Designs.snapshot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.exchange.Nec2c;
import org.vanatta.solver.Complex;
import org.vanatta.solver.Vec3;

/** The same cards go to nec2c and to the reader. */
class DeckAgainstNec2cTest {
  private static final String PAIR =
      "GW 1 21 0 -0.24 0 0 0.24 0 0.0001;GW 2 21 0.3 -0.25 0.1 0.3 0.25 0 0.0001;GE;";

  @TempDir Path folder;

  private Nec2c nec2c(String cards) throws Exception {
    return Nec2c.run(("CE;" + cards + ";XQ;EN;").replace(';', '\n'), folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GM 3 2 10 20 30 1 2 3",
        "GM 5 0 0 45 0 0 0 1 2;GM 10 3 0 0 25 0.5 0 0.5 7",
        "GW 0 2 5 5 5 5 6 5 0.01;GR 10 3;GS 0 0 0.5",
        "GX 100 101",
        "GX 10 111;GM 0 0 0 0 70 0 0 0 21",
        "GW 9 4 5 5 5 5 6 7 0;GC 0 0 1.5 0.01 0.01"
      })
  void geometryCardsPutEverySegmentWhereNecDoes(String moves) throws Exception {
    String cards =
        "GW 1 3 1 1 1 1 2 1.5 0.01;GW 2 1 2 1 1 2.5 1 1.2 0.02;" + moves + ";GE;EX 0 0 1";
    Deck deck = new Deck();
    deck.read(cards.replace(';', '\n'));
    Iterator<String[]> expected = nec2c(cards).segments().iterator();
    for (DeckWire wire : deck.structure().wires()) {
      for (int segment = 1; segment <= wire.segments(); segment++) {
        double[] row = Arrays.stream(expected.next()).mapToDouble(Double::parseDouble).toArray();
        assertEquals(
            0, wire.pointOf(segment).value().minus(new Vec3(row[1], row[2], row[3])).norm(), 1e-4);
        assertEquals(row[7], wire.radius().value(), 1e-4);
        assertEquals(row[11], wire.tag());
      }
    }
    assertFalse(expected.hasNext());
  }

  /** The values are large, so that a misread card shows. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "EX 0 1 11",
        "EX 0 0 27",
        "EX 0 1 11 0 1;EX 0 2 11 0 -0.5 0.8",
        "LD 0 1 11 0 20 3e-8 2e-11;EX 0 1 11",
        "LD 1 1 11 11 300 5e-8 2e-12;EX 0 1 11",
        "LD 2 1 0 0 100 2e-7;EX 0 1 11",
        "LD 2 1 0 0 100 0 5e-9;EX 0 1 11",
        "LD 3 1 3 9 900 1e-6 1e-10;EX 0 1 11",
        "LD 4 0 5 8 20 15;LD 4 1 5 5 10;EX 0 1 11",
        "LD 4 1 11 11 500;EX 0 1 11;LD 4 2 11 11 0 -60",
        "TL 1 11 2 11 200 0.4;EX 0 1 11",
        "TL 1 11 2 11 -200;EX 0 1 11",
        "TL 1 11 2 11 -100 0.2 0.004 -0.01 0.002 0.008;EX 0 1 11",
        "LD 4 1 11 11 100 50;TL 1 11 2 11 200 0.4;EX 0 1 11",
        "NT 1 11 2 8 0.004 0.002 -0.001 0.006 0.003 -0.002;EX 0 1 11",
        "TL 2 11 2 11 -100 0.7;EX 0 1 11",
        "TL 1 11 1 11 200 0.3;EX 0 1 11"
      })
  void controlCardsGiveNecsImpedance(String control) throws Exception {
    assertAgrees(PAIR + control);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 0", "1 1 13"})
  void aPoorConductorGivesNecsImpedance(String segments) throws Exception {
    assertAgrees("GW 1 21 0 -0.23 0 0 0.23 0 0.001;GE;LD 5 " + segments + " 2e4;EX 0 1 11");
  }

  @Test
  void copiesByReflectionHaveTheLoadsOfTheOriginal() throws Exception {
    String cards = "GW 1 21 0.2 -0.24 0 0.2 0.24 0 0.0001;GX 1 100;GE;LD 4 1 11 11 60;EX 0 2 11";
    assertAgrees(cards);
    assertTrue(deck(cards).notices().getFirst().contains("loads of the original"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 -0.24 0.2 0 0.24 0.2", "0 0 0.05 0 0 0.53"})
  void aDipoleOverGroundGivesNecsImpedance(String ends) throws Exception {
    assertAgrees("GW 1 21 " + ends + " 0.0001;GE 1;GN 1;EX 0 1 11");
  }

  /** Two skew wires a quarter wave apart return one sense of rotation far better than the other. */
  @ParameterizedTest
  @ValueSource(strings = {"2 1 1 0 0 0 0 0 0 1", "3 1 1 0 0 0 0 0 0 1", "2 1 1 0 0 0 30 0 0 0"})
  void aWaveHasNecsSenseOfRotation(String wave) throws Exception {
    String cards =
        "GW 1 21 -0.24 0 0 0.24 0 0 0.0001;GM 1 1 0 0 45 0 0 0.125;GE;EX "
            + wave
            + ";RP 0 1 1 1000 0 0";
    assertEquals(0, difference(nec2c(cards).amplitudes(), amplitudes(snapshot(cards))), 0.05);
  }

  private void assertAgrees(String cards) throws Exception {
    List<Complex> expected = nec2c(cards).feeds();
    List<Complex> actual = feeds(snapshot(cards));
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      double error = actual.get(i).minus(expected.get(i)).abs() / expected.get(i).abs();
      assertEquals(0, error, 0.05, actual.get(i) + " against " + expected.get(i));
    }
  }
}
