package org.vanatta.exchange.necexport;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.exchange.Designs.amplitudes;
import static org.vanatta.exchange.Designs.deck;
import static org.vanatta.exchange.Designs.difference;
import static org.vanatta.exchange.Designs.example;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.exchange.Designs;
import org.vanatta.exchange.Nec2c;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.io.DesignFile;
import org.vanatta.solver.Complex;

class ExportAgainstNec2cTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear",
        "planar",
        "over ground",
        "skew",
        "stub",
        "lossy",
        "parts",
        "circular wave",
        "off centre"
      })
  void theScanIsWithinFivePercentOfNec2cs(String name) throws Exception {
    Snapshot straight = Reflectors.named(name).withModel(ModelKind.FULL_WAVE);
    for (Snapshot design : List.of(straight, Reflectors.crossed(straight))) {
      Path file = folder.resolve("design.vanatta");
      DesignFile.write(design.toDesign(), file);
      NecDeck deck = NecDeck.of(Snapshot.of(DesignFile.read(file).design()), NecDeck.AS_DESIGNED);
      assertTrue(
          deck.text()
              .lines()
              .filter(card -> card.startsWith("GW"))
              .allMatch(card -> card.matches("GW \\d+ 21 .*")));
      assertEquals(List.of("lossy", "parts").contains(name), deck.text().contains("\nNT "));
      double[] expected = Nec2c.run(deck.text(), folder).amplitudes();
      double difference = difference(expected, amplitudes(design));
      System.out.printf(
          Locale.ROOT,
          "%s, %s: full-wave %.1f %%, coupled %.1f %% of the peak%n",
          name,
          design == straight ? "straight" : "crossed",
          100 * difference,
          100 * difference(expected, amplitudes(design.withModel(ModelKind.COUPLED))));
      assertEquals(0, difference, 0.05);
    }
  }

  @Test
  void aThinDipoleHasTheFeedImpedanceOfNec2c() throws Exception {
    Snapshot dipole = Designs.snapshot("GW 1 21 0 0 -0.25 0 0 0.25 0.0001;GE;EX 0 1 11");
    Complex expected =
        Nec2c.run(NecDeck.of(dipole, NecDeck.AS_DESIGNED).text(), folder).feeds().getFirst();
    assertEquals(0, Designs.feeds(dipole).getFirst().minus(expected).abs(), 0.1 * expected.abs());
  }

  @Test
  void notesStayCommentsWhateverTheyHold() throws Exception {
    Snapshot plain = example("four-dipole");
    String notes =
        "a\nEN\rGW 9 1 0 0 0 1 1 1 1"
            + Character.toString(0x2028)
            + "GE\n"
            + "λ".repeat(400)
            + " EN";
    String deck = NecDeck.of(plain.edited(design -> design.setNotes(notes)), 21).text();
    assertArrayEquals(
        Nec2c.run(NecDeck.of(plain, 21).text(), folder).amplitudes(),
        Nec2c.run(deck, folder).amplitudes());
    assertEquals(4, Snapshot.of(deck(deck.replace(";", "")).design()).assemble().elements().size());
  }
}
