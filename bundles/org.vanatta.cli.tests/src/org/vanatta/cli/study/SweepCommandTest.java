package org.vanatta.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.cli.Main;
import org.vanatta.cli.Run;
import org.vanatta.cli.common.Console;

class SweepCommandTest {
  private static final String GRID =
      "--vary line=0.125:1:0.125 --vary spacing=0.125:1:0.125 --vary reactance=-42,-20,0,20,42 --vary z0=50,60,73,80,90 --metric backscatterMin";

  private static Run sweep(Object... options) {
    return Run.of(Stream.concat(Stream.of("sweep", FOUR_DIPOLE), Stream.of(options)).toArray());
  }

  @Test
  void gridOf1966FindsItsBestAndItsPartsAddUpToTheWhole() {
    List<String> whole = sweep(GRID, "--format csv").out().lines().toList();
    assertEquals("line,spacing,reactance,z0,count,backscatterMin,problem", whole.getFirst());
    assertEquals(1601, whole.size());
    assertTrue(whole.get(2).startsWith("0.125,0.125,-42,60,4,"), "the last name runs fastest");
    List<String> joined = new ArrayList<>(whole.subList(0, 1));
    for (int part = 1; part <= 7; part++) {
      sweep(GRID, "--format csv --part " + part + "/7").out().lines().skip(1).forEach(joined::add);
    }
    assertEquals(whole, joined);
    assertTrue(
        sweep(GRID).out().endsWith("2.618 at line 0.75 λ, spacing 1 λ, reactance 0 Ω, z0 60 Ω\n"));
  }

  @Test
  void tiedParameterFollowsAndAnInvalidPointIsAGapWithItsReason() {
    Run run = sweep("--set reactance=z0-63 --vary z0=68 --vary spacing=0,1.54 --format json");
    assertEquals(0, run.status());
    assertEquals(5, run.number("/rows/1/parameters/reactance"));
    assertEquals(2.820, run.number("/rows/1/metrics/backscatterMin"), 0.001);
    assertEquals("null", run.json().get("/rows/0/metrics/backscatterMin"));
    assertTrue(run.json().get("/rows/0/problem").contains("spacing"));
    assertTrue(run.err().contains("1 of 2 points are gaps"), run.err());
  }

  @Test
  void frequencySweepKeepsTheHardwareAndReportsTheBand() {
    Run run = sweep("--vary frequency=2.91GHz:3.51GHz:50MHz --metric backscatterMin --format json");
    assertEquals(3.21e9, run.number("/rows/6/parameters/frequency"));
    assertEquals(2.820, run.number("/rows/6/metrics/backscatterMin"), 0.001);
    assertTrue(run.number("/rows/0/metrics/backscatterMin") < 2.820 / Math.sqrt(2));
    assertTrue(
        run.number("/bandwidths/0/lowHz") < 3.21e9 && run.number("/bandwidths/0/highHz") > 3.21e9);
  }

  @Test
  void savedStudyGivesTheReturnOf1968AndOptionsReplaceItsRange() {
    Run run =
        Run.of(
            "sweep",
            Run.example("experiment-1968"),
            "--study",
            Path.of("Return against spacing"),
            "--vary spacing=8cm,2cm --format json");
    assertEquals(16.14, run.number("/rows/0/metrics/broadsideRcs"), 0.02);
    assertEquals(6.23, run.number("/rows/1/metrics/broadsideRcs"), 0.02);
    assertEquals("uncoupled", run.json().get("/rows/3/model"));
  }

  @ParameterizedTest
  @CsvSource({
    "--vary line=0:1:0.1",
    "--vary line=0.2",
    "--vary line=0:1:0.1 --vary spacing=0:1:0.1",
    "--vary spacing=-1:0:1",
    "'--vary line=0:1:0.1 --vary z0=50:90:5 --vary count=2,3'"
  })
  void anySweepIsDrawn(String options, @TempDir Path folder) throws IOException {
    Run run = sweep(options, "--metric deviation --plot", folder.resolve("a.svg"));
    assertEquals(0, run.status(), run.err());
    String picture = Files.readString(folder.resolve("a.svg"));
    assertTrue(picture.contains("Deviation") && !picture.contains("NaN"));
  }

  @Test
  void rowsReachTheReaderLongBeforeASweepOfBillionsEnds() {
    StringBuilder seen = new StringBuilder();
    Writer head =
        new FilterWriter(Writer.nullWriter()) {
          @Override
          public void write(String text, int from, int length) throws IOException {
            if (seen.append(text, from, from + length).length() > 2000) {
              throw new IOException("Broken pipe");
            }
          }
        };
    Console console = new Console(head, new PrintWriter(Writer.nullWriter()), false);
    assertEquals(
        0,
        Main.run(
            console,
            "sweep",
            FOUR_DIPOLE.toString(),
            "--vary",
            "line=0.25:1.25:1e-9",
            "--format",
            "csv"));
    assertTrue(seen.toString().contains("0.250000001"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary line=1:0:0.1 | 1 | line: the range is empty",
        "--vary line= | 1 | line: the range is empty",
        "--vary line=0:1:0 | 1 | line: the step is zero",
        "--vary lien=0,1 | 1 | no parameter 'lien'",
        "--vary line=0,5ohm | 1 | 5ohm",
        "--vary line=0,1 --vary line=2 | 1 | varied twice",
        "--vary line=0,1 --metric deviaton | 1 | 'deviation'",
        "--vary line=0:1:1e-6 --vary z0=1:2:1e-6 | 1 | over the limit",
        "--vary frequency=3GHz:4GHz:0.1 | 1 | give each part a unit",
        "--vary frequency=3:4GHz:0.1 | 1 | give each part a unit",
        "--study Bandwith | 1 | 'Bandwidth'",
        "--vary line | 2 | NAME=RANGE",
        "--vary line=0,1 --part 0/2 | 2 | K from 1 to N",
        "--vary line=0,1 --part 1/2 --plot a.png | 2 | whole sweep",
        "--format csv | 2 | nothing is varied"
      },
      quoteCharacter = '"')
  void badSweepGetsOneMessageAndNoOutput(String options, int status, String cause) {
    Run run = sweep(options);
    assertEquals(status, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause) && run.err().lines().count() == 1, run.err());
  }

  @Test
  void designThatMayOscillateIsMarkedAndIsNeverTheBest() {
    Run run = Run.of("sweep", Run.example("amplified"), "--vary gain=0,12 --metric backscatterMax");
    List<String> lines = run.out().lines().toList();
    assertTrue(lines.get(2).contains("may oscillate"), run.out());
    assertTrue(lines.getLast().endsWith("at gain 0 dB"), run.out());
  }
}
