package org.vanatta.exchange;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.assembly.NetworkTable;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.exchange.measured.MeasuredTable;
import org.vanatta.exchange.measured.MeasurementChoice;
import org.vanatta.exchange.measured.MeasurementImport;
import org.vanatta.exchange.nec.NecReader;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.InvalidDesignException;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Complex;

/** Damaged files are read or refused with a message; nothing else may happen. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("vanatta.fuzz.rounds", 3000);
  private static final List<String> PIECES =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "3",
          "7",
          "1e308",
          "1e-320",
          "-0",
          "999999999",
          "99999999999",
          "NaN",
          "-inf",
          ".",
          ",",
          ";",
          "\n",
          " ",
          "\t",
          "(",
          ")",
          "^",
          "/",
          "*",
          "-",
          "#",
          "%",
          "'",
          "!",
          "\"",
          "[",
          "]",
          "=",
          "e",
          "λ",
          "len",
          "ft",
          "GM ",
          "GR ",
          "XQ\n",
          "R");

  private interface Reader {
    void read(String text) throws IOException;
  }

  private static void fuzz(String sample, Reader reader) throws IOException {
    reader.read(sample);
    Random random = new Random(sample.length());
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damaged(sample, random);
      try {
        reader.read(text);
        accepted++;
      } catch (FileException | InvalidDesignException refusal) {
        assertFalse(refusal.getMessage().isBlank());
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertTrue(accepted > ROUNDS / 20 && accepted < ROUNDS, "accepted " + accepted);
  }

  private static String damaged(String sample, Random random) {
    List<String> words = new ArrayList<>(List.of(sample.split("(?<=[\\s,;])|(?=[\\s,;])")));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !words.isEmpty(); edits--) {
      int at = random.nextInt(words.size());
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(8)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, piece);
        case 2 -> words.subList(at, words.size()).clear();
        case 3 -> words.set(at, words.get(random.nextInt(words.size())));
        default -> words.set(at, piece);
      }
    }
    return String.join("", words);
  }

  @Test
  void decks() throws IOException {
    String sample =
        """
        CM sample
        SY len=0.24, turn=atn(1)*2/3
        GW 1 5 0.5 -len 1 0.5 len 1 #20
        GM 1 1 0 turn 0 0.3 0 0.2 1
        GW 7 3 2 0 1 2 0 1.5 0
        GC 0 0 1.1 1mm 1mm
        GX 10 100
        GS 0 0 1.1
        GE 1
        GN 1
        LD 0 1 3 3 10 1e-9 1e-12
        LD 3 2 1 2 100 0 0
        LD 5 7 1 2 5.8e7
        TL 1 3 11 3 -73 0 0.01 0
        NT 2 3 12 50% 0.01 0 0 0.02 0.01 0
        FR 1 3 0 0 300 1.1
        EX 0 7 2 0 1 0.5
        XQ
        EX 2 3 2 0 0 0 90 10 45 1
        RP 0 1 1 1000 0 0
        EN
        """;
    fuzz(
        sample,
        text -> {
          Design design = NecReader.parse(text, "fuzz.nec").design();
          String saved = new String(DesignFile.bytes(design), StandardCharsets.UTF_8);
          assertFalse(saved.matches("(?s).*(undefined|∞).*"), text);
          Snapshot.of(design)
              .assemble()
              .elements()
              .forEach(element -> assertTrue(element.wire().centre().isFinite()));
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz S DB R 50\n1 -9 10 -1 20 -1 20 -9 30\n! Port Impedance 30 -10 50 0\n2 -8 1 -2 2 -2 2 -8 3\n! Port Impedance 30 1 50 0\n1 .7 .6 69 .3\n",
        "[Version] 2.0\n# MHz Z RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Reference] 50 75\n"
            + "[Matrix Format] Lower\n[Network Data]\n100 5 6 7 8 9 1\n[Noise Data]\n1 2 3 4 5\n[End]\n"
      })
  void touchstoneFiles(String sample) throws IOException {
    fuzz(
        sample,
        text -> {
          Touchstone file = Touchstone.parse(text, "fuzz.s2p");
          file.points()
              .forEach(point -> assertTrue(point.s().stream().allMatch(Complex::isFinite), text));
          NetworkTable.check(file.embedded("fuzz"));
        });
  }

  @Test
  void measurements() throws IOException {
    Snapshot snapshot = Designs.example("four-dipole");
    Result result = snapshot.solve();
    fuzz(
        "Range 2, morning\n\nAngle;RCS;Remark\ndeg;dBsm;\n0;-12,5;ok\n10;-1.013,25;\"a;b\"\n20;n/a;\n30;-14;\nEnd\n",
        text -> {
          MeasuredTable table = MeasuredTable.parse(text, "fuzz.csv");
          MeasurementChoice choice = MeasurementChoice.suggested(table, snapshot.design());
          Measurement measurement =
              MeasurementImport.of(
                      table, choice, MeasuredTable.Decimal.AUTOMATIC, snapshot.design())
                  .measurement();
          assertTrue(Double.isFinite(Agreement.of(result, measurement).rmsDb()), text);
        });
  }
}
