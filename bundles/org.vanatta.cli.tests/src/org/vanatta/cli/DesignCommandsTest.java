package org.vanatta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCommandsTest {
  @TempDir Path folder;

  @Test
  void solveGivesTableThree() {
    Run run =
        Run.of(
            "solve",
            FOUR_DIPOLE,
            "--set line=0.79 --set spacing=1 --set reactance=-15 --set z0=63 --format json");
    assertEquals(3.15, run.number("/metrics/deviation"), 0.02);
    assertEquals(2.64, run.number("/metrics/backscatterMin"), 0.01);
    assertEquals(-15, run.number("/parameters/reactance"));
    assertEquals("", run.err());
  }

  @Test
  void theFieldsThatScriptsReadAreThere() {
    String promised =
        "/model /frequencyHz /elements /unknowns /parameters/line /metrics/backscatterMean /metrics/backscatterMax"
            + " /metrics/worstCase /metrics/specularDeviation /scan/9/theta /scan/9/phi /scan/9/backscatter"
            + " /scan/9/rcsDbLambda2 /scan/9/rcsDbsm /scan/9/deviation";
    Run run = Run.of("solve", FOUR_DIPOLE, "--format json");
    assertTrue(run.json().keySet().containsAll(List.of(promised.split(" "))), run.out());
  }

  @Test
  void optionsOverrideTheScanAndTheModel() {
    Run run =
        Run.of(
            "solve",
            FOUR_DIPOLE,
            "--theta -30:30:60 --model uncoupled --polarization lhcp --format json");
    Run linear = Run.of("solve", FOUR_DIPOLE, "--theta 30 --model uncoupled --format json");
    assertEquals(-30, run.number("/scan/0/theta"));
    assertEquals("uncoupled", run.json().get("/model"));
    assertEquals(
        linear.number("/scan/0/rcsDbsm") + 10 * Math.log10(0.5),
        run.number("/scan/0/rcsDbsm"),
        1e-9);
  }

  @Test
  void anExactNullIsMinus300Decibels() {
    assertEquals(
        -300,
        Run.of("solve", FOUR_DIPOLE, "--polarization 0 --format json")
            .number("/scan/3/rcsDbLambda2"));
  }

  @Test
  void theTablesShowThePublishedCurrentAndMutualImpedance() {
    String currents =
        Run.of("solve", FOUR_DIPOLE, "--set frequency=299.792458MHz --theta 30 --currents").out();
    assertTrue(currents.matches("(?s).* 1 +-0\\.52[12] +-1\\.08[12] .*"), currents);
    String matrix = Run.of("solve", Run.example("matched"), "--matrix").out();
    assertTrue(matrix.matches("(?s).* 1 +2 +-12\\.523 +-29\\.908\n.*"), matrix);
  }

  @Test
  void thePatternTowardTheRadarIsTheReturn() {
    Run run = Run.of("pattern", FOUR_DIPOLE, "--incidence 30 --format json");
    assertEquals(30, run.number("/pattern/210/theta"));
    assertEquals(5.99, run.number("/pattern/210/rcsDbLambda2"), 0.01);
    assertEquals(0.86, run.number("/pointingError"), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void noOutputDependsOnTheLocale(String language) throws IOException {
    Path file =
        Files.copy(FOUR_DIPOLE, Files.createDirectory(folder.resolve("a b")).resolve("I.vanatta"));
    Locale before = Locale.getDefault();
    for (String format : List.of("text", "JSON", "csv")) {
      String options = "--currents --budget --model FULL-WAVE --format " + format;
      Run expected = Run.of("solve", file, options);
      Locale.setDefault(Locale.forLanguageTag(language));
      try {
        assertEquals(new Run(0, expected.out(), ""), Run.of("solve", file, options));
      } finally {
        Locale.setDefault(before);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          solve --set spacng=1          | 1 | did you mean 'spacing'?
          solve --set spacing=5ohm      | 1 | .vanatta:9: array 'row', spacing: a length is needed
          solve --set line=1/0          | 1 | divides by zero
          solve --set count=2.5         | 1 | [with --set count=2.5]
          solve --set count=1e9         | 1 | over the limit
          solve --theta 0:90:0          | 1 | give a step above 0
          solve --set spacing           | 2 | is not NAME=VALUE
          solve --theta 0:90            | 2 | is not FROM:TO:STEP
          solve --model fullwave        | 2 | did you mean 'full-wave'?
          solve --format xml            | 2 | --format
          solve --plot a.gif            | 2 | must end in .png or .svg
          solve --colour                | 2 | Unknown option
          pattern                       | 2 | --incidence
          pattern --incidence up        | 2 | no parameter 'up'
          solv                          | 2 | did you mean 'solve'?
          """)
  void aMistakeGetsOneLineAndItsStatus(String command, int status, String message) {
    Run run = Run.of(command, FOUR_DIPOLE);
    assertEquals(status, run.status(), run.err());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aFailedCommandLeavesTheFileOfOutAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("result.json"), "old");
    assertEquals(1, Run.of("solve", FOUR_DIPOLE, "--set spacing=0 --out", out).status());
    assertEquals("old", Files.readString(out));
    assertEquals(new Run(0, "", ""), Run.of("solve", FOUR_DIPOLE, "--out", out));
    assertTrue(Files.readString(out).startsWith("{"));
  }

  @Test
  void validateGoesOnAfterABadFileAndFailsOnlyForErrors() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty.vanatta"));
    Path loose =
        Files.writeString(
            folder.resolve("loose.vanatta"),
            Files.readString(FOUR_DIPOLE).replace("name=\"row\"", "wiring=\"pairs\""));
    assertEquals(0, Run.of("validate", loose).status());
    Run run = Run.of("validate", empty, FOUR_DIPOLE, loose);
    List<String> lines = run.out().lines().toList();
    assertEquals(1, run.status());
    assertEquals(2, lines.size());
    assertEquals(empty + ": error: the file is empty", lines.get(0));
    assertTrue(
        lines.get(1).startsWith(loose + ":9: warning: array: dipoles 1, 2, 3, 4: unconnected"));
  }

  @ParameterizedTest
  @CsvSource({"solve, Angle of incidence", "pattern --incidence 30, Reradiation pattern"})
  void plotDrawsTheResultAndLeavesTheOutputAsItIs(String command, String label) throws IOException {
    Path svg = folder.resolve("chart.svg");
    Path png = folder.resolve("chart.PNG");
    assertEquals(Run.of(command, FOUR_DIPOLE), Run.of(command, FOUR_DIPOLE, "--plot", svg));
    assertTrue(Files.readString(svg).contains(label));
    assertEquals(0, Run.of(command, FOUR_DIPOLE, "--plot", png).status());
    assertEquals(1600, ImageIO.read(png.toFile()).getWidth());
  }

  @Test
  void aGrazingWaveOverGroundReturnsNothingAndHasNoBandwidth() {
    Path design = Run.example("planar-over-ground");
    Run run = Run.of("solve", design, "--theta 0:90:10 --format json");
    assertEquals(0, run.number("/metrics/backscatterMin"));
    assertEquals(0, run.number("/metrics/worstCase"));
    String sweep =
        "--vary frequency=2.8GHz,2.85GHz,2.9GHz --metric backscatterMin --metric worstRcs";
    assertTrue(Run.of("sweep", design, sweep).out().contains("3 dB"));
    assertFalse(Run.of("sweep", design, sweep, "--theta 0:90:10").out().contains("3 dB"));
  }

  @Test
  void aReflectorThatMayOscillateWarnsOnEveryResult() {
    for (String command : List.of("solve", "pattern --incidence 0", "validate")) {
      Run run = Run.of(command, Run.example("amplified"), "--set gain=25 --format json");
      assertTrue(run.out().contains("may oscillate"), command);
    }
  }

  @Test
  void newWritesADesignThatSolvesAndNeverOverwrites() {
    Path file = folder.resolve("tag.vanatta");
    assertEquals(0, Run.of("new", file, "--frequency 24GHz --count 3 --rows 2 --ground").status());
    assertEquals(6, Run.of("solve", file, "--format json").number("/elements"));
    assertEquals(1, Run.of("new", file).status());
  }

  @Test
  void everyCommandHasHelpAndIsInTheManual() throws IOException {
    String manual = Files.readString(FOUR_DIPOLE.resolveSibling("../docs/command-line.md"));
    for (String name : Verbs.NAMES) {
      Run run = Run.of(name, "--help");
      assertEquals(0, run.status());
      assertFalse(run.out().isBlank());
      assertTrue(Run.of("--help").out().contains("  " + name + " "), name);
      assertTrue(manual.contains("`vanatta " + name), name);
    }
  }

  @Test
  void aListOfAnglesIsNoDecimalComma() {
    Run run = Run.of("solve", Run.FOUR_DIPOLE, "--theta 0,30 --format json");
    assertEquals(3.671, run.number("/scan/0/backscatter"), 0.001);
    assertEquals(2.945, run.number("/scan/1/backscatter"), 0.001);
  }

  @Test
  void anUnknownPolarisationIsToldTheChoices() {
    Run run = Run.of("solve", Run.FOUR_DIPOLE, "--polarization circular");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("lhcp or rhcp"), run.err());
  }

  @Test
  void optionsThatTheModelCannotHonourGetANote() {
    assertTrue(
        Run.of("solve", Run.FOUR_DIPOLE, "--modes 5").err().contains("full-wave model only"));
    assertTrue(
        Run.of("solve", Run.FOUR_DIPOLE, "--model patent --budget")
            .err()
            .contains("does not balance"));
    assertEquals(
        "", Run.of("solve", Run.FOUR_DIPOLE, "--model full-wave --modes 5 --budget").err());
  }

  @Test
  void theConvergenceIsPartOfTheResult() {
    String options = "--model full-wave --modes 5 --convergence";
    assertEquals(
        5, Run.of("solve", Run.FOUR_DIPOLE, options, "--format json").number("/convergence/modes"));
    assertTrue(Run.of("solve", Run.FOUR_DIPOLE, options).out().contains("convergence: from 5 to"));
  }

  @Test
  void aDecksNoticesAreAmongTheWarningsOfEveryJson(@TempDir Path folder) throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("a.nec"), "GW 1 11 0 -.24 0 0 .24 0 .001\nGE\nEK\nEX 0 1 6 0 1\n");
    String notice = Run.of("solve", deck, "--format json").json().get("/warnings/0");
    assertTrue(String.valueOf(notice).contains("EK is skipped"), notice);
    assertEquals(
        notice, Run.of("pattern", deck, "--incidence 0 --format json").json().get("/warnings/0"));
    assertEquals(
        notice, Run.of("compare", deck, deck, "--format json").json().get("/designs/1/warnings/0"));
  }

  @Test
  void aRowHasNoRows(@TempDir Path folder) {
    assertEquals(2, Run.of("new", folder.resolve("a.vanatta"), "--shape linear --rows 5").status());
  }
}
