package org.vanatta.cli.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanatta.cli.Run;
import org.vanatta.solver.Complex;

class TouchstoneCommandsTest {

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void networkGivesTheMatrixByRowThenColumn() throws IOException {
    Path amplifier = file("a.s2p", "# MHz S DB R 75\n100 -20 0 20 90 -40 180 -20 -90\n");
    Run json = Run.of("network", amplifier, "--format json");
    assertEquals(2, json.number("/ports"));
    assertEquals(1e8, json.number("/points/0/frequencyHz"));
    assertEquals(75, json.number("/points/0/z0/1"));
    assertEquals(10, json.number("/points/0/s/1/0/1"), 1e-12);
    assertEquals(-0.01, json.number("/points/0/s/0/1/0"), 1e-12);
    assertTrue(
        Run.of("network", amplifier).out().matches("(?s).*75 Ω.*-40.000 +180.00 +20.000 +90.00.*"));
  }

  /** Two half-wave dipoles 0.5 λ apart: the even mode sees Z11 + Z12, as tabulated. */
  @Test
  void theTerminalsOfAPairHaveTheTabulatedImpedance() {
    Path out = folder.resolve("pair.s2p");
    Run.of(
        "terminals",
        FOUR_DIPOLE,
        "--set count=2 --set spacing=0.5 --z0 60 --frequency 3.2GHz:3.22GHz:10MHz --out",
        out);
    Run read = Run.of("network", out, "--format json");
    assertEquals(3.21e9, read.number("/points/1/frequencyHz"));
    Complex even =
        new Complex(
            read.number("/points/1/s/0/0/0") + read.number("/points/1/s/0/1/0"),
            read.number("/points/1/s/0/0/1") + read.number("/points/1/s/0/1/1"));
    Complex impedance = even.plus(1).dividedBy(Complex.ONE.minus(even)).times(60);
    assertEquals(0, impedance.minus(new Complex(73.079 - 12.523, 42.515 - 29.908)).abs(), 0.5);
  }

  @Test
  void anExtensionThatTellsAnotherNumberOfPortsIsRefused() {
    Run refused = Run.of("terminals", FOUR_DIPOLE, "--out", folder.resolve("array.s2p"));
    assertEquals(1, refused.status());
    assertTrue(refused.err().contains(".s4p or .ts"), refused.err());
  }

  /** A matched 68 Ω line of 0.23 λ gives the papers' optimum. */
  @Test
  void dataInPlaceOfALineGivesThePublishedReturn() throws IOException {
    Path cable =
        file(
            "cable.s2p",
            "# GHz S MA R 68\n3.2 0 0 1 -81.8 1 -81.8 0 0\n3.22 0 0 1 -83.8 1 -83.8 0 0\n");
    Path design = folder.resolve("measured.vanatta");
    assertEquals(0, Run.of("embed", FOUR_DIPOLE, cable, "--as line --save", design).status());
    Files.delete(cable);
    Run solved = Run.of("solve", design, "--set line=0.9 --format json");
    assertEquals(2.820, solved.number("/metrics/backscatterMin"), 0.01);
  }

  @Test
  void dataThatDoesNotFitLeavesTheDesignAsItWas() throws IOException {
    Path design = Files.copy(FOUR_DIPOLE, folder.resolve("mine.vanatta"));
    Path load = file("load.s1p", "# GHz S RI\n1 0 0\n2 0 0\n");
    assertTrue(Run.of("embed", design, load, "--as load").err().contains("outside the band"));
    assertTrue(Run.of("embed", design, load, "--as line").err().contains("it is a 1-port"));
    assertEquals(-1, Files.mismatch(FOUR_DIPOLE, design));
  }
}
