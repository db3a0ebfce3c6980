package org.vanatta.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.cli.Run;

class SearchCommandsTest {
  private static final String SMALL = "--vary line=0:1 --vary z0=20:300 --evaluations 600";

  @Test
  void coordinateSearchOf1966IsSavedAsADesign(@TempDir Path folder) {
    Path saved = folder.resolve("best é.vanatta");
    Run run =
        Run.of(
            "optimize",
            FOUR_DIPOLE,
            "--set line=0.25 --set spacing=1.5 --set reactance=0 --set z0=73",
            "--vary line=0:1:0.02 --vary spacing=0.125:3:0.02 --vary reactance=-250:250:5 --vary z0=20:300:5",
            "--method coordinate --maximize backscatterMin --format json --save",
            saved);
    assertTrue(run.number("/evaluations") > 8);
    for (Run each : List.of(run, Run.of("solve", saved, "--format json"))) {
      assertEquals(
          List.of(0.23, 1.54, 5.0, 68.0),
          Stream.of("line", "spacing", "reactance", "z0")
              .map(name -> each.number("/parameters/" + name))
              .toList());
      assertEquals(2.820, each.number("/metrics/backscatterMin"), 0.001);
    }
  }

  @Test
  void seedRepeatsASearchAndAnotherChangesIt() {
    Function<Integer, String> search =
        seed ->
            Run.of(
                    "optimize",
                    FOUR_DIPOLE,
                    SMALL,
                    "--maximize backscatterMin --format csv --seed " + seed)
                .out();
    assertEquals(search.apply(7), search.apply(7));
    assertNotEquals(search.apply(7), search.apply(8));
  }

  @Test
  void requirementThatNothingMeetsExitsWith3AndSavesNothing(@TempDir Path folder) {
    Run run =
        Run.of(
            "optimize",
            FOUR_DIPOLE,
            SMALL,
            "--minimize deviation --require backscatterMin>=9 --save",
            folder.resolve("a.vanatta"));
    assertEquals(3, run.status());
    assertTrue(run.err().contains("backscatterMin ≥ 9 (the nearest has 2.8"), run.err());
    assertEquals("", run.out());
    assertFalse(Files.exists(folder.resolve("a.vanatta")));
  }

  @Test
  void noPointOfAFrontBeatsAnotherInBothMetrics(@TempDir Path folder) throws IOException {
    Run run =
        Run.of(
            "front",
            FOUR_DIPOLE,
            SMALL,
            "--minimize deviation --maximize backscatterMin --points 4 --format json --plot",
            folder.resolve("a.svg"));
    for (String metric : List.of("deviation", "backscatterMin")) {
      for (int row = 1; row < 3; row++) {
        assertTrue(
            run.number("/rows/" + row + "/metrics/" + metric)
                > run.number("/rows/" + (row - 1) + "/metrics/" + metric));
      }
    }
    assertTrue(Files.readString(folder.resolve("a.svg")).contains("Trade-off"));
  }

  @Test
  void bestExampleHasTheWorstCaseThatIsReachable() {
    assertEquals(
        2.715,
        Run.of("solve", Run.example("four-dipole-best"), "--format json")
            .number("/metrics/worstCase"),
        0.002);
  }

  @Test
  void toleranceGivesSpreadYieldRankingAndBandAgainForItsSeed() {
    Object[] command = {
      "tolerance",
      FOUR_DIPOLE,
      "--positions 0.02 --vary z0=0.1% --samples 60 --require backscatterMin>=2.78 --format json"
    };
    Run run = Run.of(command);
    assertEquals(2.820, run.number("/metrics/backscatterMin/nominal"), 0.001);
    assertTrue(run.number("/yield") > 0 && run.number("/yield") < 1);
    assertEquals(
        "each position ± 0.02 λ", run.json().get("/metrics/backscatterMin/influences/0/tolerance"));
    assertTrue(run.number("/band/0/p5") < 3.671 && run.number("/band/0/max") > 3.671);
    assertEquals(run, Run.of(command));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimize --vary line=0:1 | 2 | --maximize METRIC",
        "optimize --vary line=0:1 --maximize ripple --minimize deviation | 2 | vanatta front",
        "optimize --vary line=1:0 --maximize ripple | 1 | is empty",
        "optimize --vary line=0:1 --maximize ripple --method coordinate | 1 | needs a step",
        "optimize --vary line=0:1 --maximize ripple --require ripple=1 | 1 | is no requirement",
        "optimize --vary line=0:1 --maximize ripple --evaluations 0 | 2 | from 1 to",
        "front --vary line=0:1 --maximize ripple | 2 | two metrics",
        "tolerance --samples 5 | 2 | nothing has a tolerance",
        "tolerance --positions 5ohm | 1 | position",
        "tolerance --lines 0.01 --samples 1 | 1 | from 2 to",
        "tolerance --lines 0.01 --samples 5 --require worstCase>9 | 3 | none of 5 copies"
      })
  void badStudyGetsOneMessage(String command, int status, String cause) {
    Run run = Run.of(command, FOUR_DIPOLE);
    assertEquals(status, run.status());
    assertTrue(run.err().contains(cause) && run.err().lines().count() == 1, run.err());
  }

  @Test
  void objectiveIsReportedEvenWhereTheDesignDoesNotListIt() {
    String options = "--vary z0=40:120:20 --minimize loopGain --format ";
    assertTrue(Run.of("optimize", FOUR_DIPOLE, options + "csv").out().contains(",loopGain,"));
    assertTrue(Run.of("optimize", FOUR_DIPOLE, options + "json").number("/objective/value") < 1);
  }
}
