package org.vanatta.cli.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.cli.Run;

class ConvertTest {

  private static final String DIPOLE =
      """
      SY half=0.24
      GW 1 11 0 -half 0 0 half 0 0.001
      GE
      EK
      EX 0 1 6 0 1
      """;

  @TempDir Path folder;

  private Path deck(String text) throws IOException {
    return Files.writeString(folder.resolve("dipôle one.NEC"), text);
  }

  @Test
  void thePublishedFiguresSurviveADeckAndTheWayBack() {
    Path deck = folder.resolve("out.nec");
    Path back = folder.resolve("back.vanatta");
    String published = "--set line=0.79 --set spacing=1 --set reactance=-15 --set z0=63";
    assertEquals(0, Run.of("convert", FOUR_DIPOLE, deck, published).status());
    assertEquals(0, Run.of("convert", deck, back, "--model coupled").status());
    Run solved = Run.of("solve", back, "--format json");
    assertEquals(3.16, solved.number("/metrics/deviation"), 0.02);
    assertEquals(2.64, solved.number("/metrics/backscatterMin"), 0.01);
  }

  @Test
  void aDeckKeepsItsSymbolsAndSegmentsAndNamesWhatIsSkipped() throws IOException {
    Path design = folder.resolve("dipole.vanatta");
    Path again = folder.resolve("again.nec");
    Run converted = Run.of("convert", deck(DIPOLE), design);
    assertEquals("", converted.out());
    assertTrue(converted.err().contains("EK is skipped"), converted.err());
    Run.of("convert", design, again, "--set half=0.3");
    assertTrue(Files.readString(again).contains("GW 1 11 0 -0.3 0 0 0.3 0 0.001"));
    Run.of("convert", design, again, "--segments 31");
    assertTrue(Files.readString(again).contains("GW 1 31 "));
  }

  @Test
  void aRefusedDeckLeavesTheOldOutputWhole() throws IOException {
    Path out = Files.writeString(folder.resolve("old.vanatta"), "old");
    Run refused = Run.of("convert", deck(DIPOLE.replace("EK", "GN 2 0 0 0 13 0.005")), out);
    assertEquals(1, refused.status());
    assertTrue(refused.err().contains("one.NEC:4: real ground"), refused.err());
    assertEquals("old", Files.readString(out));
  }

  @Test
  void aDeckIsNeverWrittenOverItselfNorUnderAnUnknownExtension() throws IOException {
    Path deck = deck(DIPOLE);
    assertEquals(2, Run.of("convert", deck, deck).status());
    assertEquals(DIPOLE, Files.readString(deck));
    assertEquals(2, Run.of("convert", deck, folder.resolve("out.txt")).status());
    assertFalse(Files.exists(folder.resolve("out.txt")));
  }

  @Test
  void aDeckThatMayOscillateOrLosesItsModesSaysSo(@TempDir Path to) {
    Run run =
        Run.of(
            "convert",
            Run.example("amplified"),
            to.resolve("a.nec"),
            "--set gain=30 --model full-wave --modes 3");
    assertEquals(0, run.status());
    assertTrue(run.err().contains("may oscillate"), run.err());
    assertTrue(run.err().contains("number of modes"), run.err());
  }
}
