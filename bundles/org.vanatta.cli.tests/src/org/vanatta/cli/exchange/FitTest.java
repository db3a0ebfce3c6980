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

/** The papers' values stand in for measurements. */
class FitTest {

  @TempDir Path folder;

  /** The return of the 1966 optimum: line 0.23, spacing 1.54. */
  private Path optimum() throws IOException {
    return Files.writeString(
        folder.resolve("optimum.csv"),
        """
        Messung vom Dienstag

        Winkel (°);g
        0;3,671
        10;2,825
        20;3,156
        30;2,945
        40;3,653
        50;3,126
        60;2,820
        70;2,898
        80;3,222
        90;3,036
        """);
  }

  @Test
  void withoutVaryTheDifferenceIsReported() throws IOException {
    Run same = Run.of("fit", FOUR_DIPOLE, optimum(), "--format json");
    assertEquals(0, same.number("/measurements/0/rmsDb"), 0.01);
    Run moved = Run.of("fit", FOUR_DIPOLE, optimum(), "--set line=0.5 --format json");
    assertTrue(moved.number("/measurements/0/rmsDb") > 1);
    assertEquals(0.5, moved.number("/parameters/line"));
  }

  @Test
  void theFitFindsThePublishedDesignAndSavesItWithTheMeasurement() throws IOException {
    Path saved = folder.resolve("fitted.vanatta");
    Run fitted =
        Run.of(
            "fit",
            FOUR_DIPOLE,
            optimum(),
            "--set line=0.4 --set spacing=1.3 --vary line=0:0.5 --vary spacing=1.2:1.8 --format json --save",
            saved);
    assertEquals(0.23, fitted.number("/parameters/line"), 0.002);
    assertEquals(1.54, fitted.number("/parameters/spacing"), 0.002);
    assertEquals(
        0, Run.of("solve", saved, "--format json").number("/metrics/measurementRms"), 0.01);
  }

  /** The 1968 return against spacing, which was computed for a line of 0.40 λ. */
  @Test
  void aMeasurementAgainstAParameterIsEmbeddedAndFitted() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("1968.txt"),
            "8 16.14\n7 15.25\n6 12.72\n5 11.04\n4 9.00\n3 7.32\n2 6.23\n");
    Path design = Files.copy(Run.example("experiment-1968"), folder.resolve("1968.vanatta"));
    assertTrue(Run.of("embed", design, table).err().contains("--axis"));
    assertEquals(
        0,
        Run.of("embed", design, table, "--axis spacing --axis-unit cm --unit db-lambda2").status());
    Run fitted = Run.of("fit", design, "--set line=0.2 --vary line=0.1:0.6 --format json");
    assertEquals(0.40, fitted.number("/parameters/line"), 0.003);
    Run refused = Run.of("fit", design, "--vary spacing");
    assertTrue(
        refused.err().contains("cannot be fitted") && !refused.err().contains("internal"),
        refused.err());
  }

  @Test
  void aValueAtTheEdgeOfItsRangeIsWarnedOf() throws IOException {
    Run fitted = Run.of("fit", FOUR_DIPOLE, optimum(), "--vary line=0.25:0.28");
    assertTrue(fitted.err().contains("line ends at the edge"), fitted.err());
  }
}
