package org.vanatta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DestinationsTest {
  private static final String SEARCH = "--vary line=0:1:0.25 --maximize backscatterMin";

  @Test
  void aResultNeverReplacesADesign(@TempDir Path folder) throws IOException {
    Path design = Files.copy(FOUR_DIPOLE, folder.resolve("week.vanatta"));
    for (Run run :
        List.of(
            Run.of("solve", design, "--out", design),
            Run.of("report", FOUR_DIPOLE, "--out", design),
            Run.of("compare", FOUR_DIPOLE, design, "--report", design),
            Run.of("optimize", FOUR_DIPOLE, SEARCH, "--out", design))) {
      assertEquals(2, run.status(), run.err());
    }
    assertEquals(-1, Files.mismatch(FOUR_DIPOLE, design));
  }

  @Test
  void aResultNeverReplacesTheMeasurementThatIsRead(@TempDir Path folder) throws IOException {
    String measured = "theta,RCS (dBsm)\n0,-12\n10,-15\n";
    Path table = Files.writeString(folder.resolve("range.csv"), measured);
    Run run = Run.of("fit", FOUR_DIPOLE, table, "--out", folder.resolve("./range.csv"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("would replace a file that is read"), run.err());
    assertEquals(measured, Files.readString(table));
  }

  @Test
  void twoOptionsCannotWriteOneFile(@TempDir Path folder) {
    Path both = folder.resolve("both.svg");
    assertEquals(2, Run.of("solve", FOUR_DIPOLE, "--out", both, "--plot", both).status());
    assertFalse(Files.exists(both));
  }

  @Test
  void aMissingFolderIsFoundBeforeTheWork(@TempDir Path folder) {
    Run run = Run.of("optimize", FOUR_DIPOLE, SEARCH, "--plot", folder.resolve("no/best.svg"));
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("no such file or folder"), run.err());
  }

  @Test
  void theBestDesignMayBeSavedInPlace(@TempDir Path folder) throws IOException {
    Path design = Files.copy(FOUR_DIPOLE, folder.resolve("week.vanatta"));
    assertEquals(0, Run.of("optimize", design, SEARCH, "--save", design).status());
    assertEquals(0.25, Run.of("solve", design, "--format json").number("/parameters/line"));
  }
}
