package org.vanatta.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.cli.Run.FOUR_DIPOLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandsTest {
  @TempDir Path folder = Path.of("");
  private Path grid = Path.of("");

  /** The best design of the 1966 grid, whose weakest return is published as 2.618. */
  @BeforeEach
  void writeTheGridOptimum() throws IOException {
    grid =
        variant(
            "grid é",
            Map.of(
                "\"0.23\"", "\"0.75\"", "\"1.54\"", "\"1\"", "\"5\"", "\"0\"", "\"68\"", "\"60\""));
  }

  private Path variant(String name, Map<String, String> replacements) throws IOException {
    String text = Files.readString(FOUR_DIPOLE);
    for (Map.Entry<String, String> each : replacements.entrySet()) {
      assertTrue(text.contains(each.getKey()), each.getKey());
      text = text.replace(each.getKey(), each.getValue());
    }
    return Files.writeString(folder.resolve(name + ".vanatta"), text);
  }

  @Test
  void textSaysWhatDiffersAndLeavesOutWhatIsEqual() {
    Run run = Run.of("compare", FOUR_DIPOLE, grid);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("line: 0.23 λ → 0.75 λ"), run.out());
    assertTrue(
        run.out().matches("(?s).*backscatterMin +g +2\\.82\\d ★ +2\\.618 \\(−0\\.20\\d\\).*"),
        run.out());
    assertFalse(run.out().contains("count  "), run.out());
    assertTrue(Run.of("compare --all", FOUR_DIPOLE, grid).out().contains("count  "));
  }

  @Test
  void jsonHoldsEachDesignAsSolveDoesAndTheDifferences() {
    Run run = Run.of("compare --format json", FOUR_DIPOLE, grid);
    Map<String, String> json = run.json();
    Run.of("solve --format json", grid)
        .json()
        .forEach(
            (pointer, value) -> assertEquals(value, json.get("/designs/1" + pointer), pointer));
    assertEquals(grid.toString(), json.get("/designs/1/file"));
    assertEquals(2.618, run.number("/designs/1/metrics/backscatterMin"), 5e-4);
    assertEquals("line", json.get("/differences/0/what"));
    assertEquals(0.23, run.number("/differences/0/values/0"));
    assertEquals(0.75, run.number("/differences/0/values/1"));
    assertNull(json.get("/differences/4/what"));
  }

  @Test
  void setAppliesToEveryDesign() {
    Run run = Run.of("compare --format json --set line=0.4", FOUR_DIPOLE, grid);
    assertEquals(0.4, run.number("/designs/0/parameters/line"));
    assertEquals(0.4, run.number("/designs/1/parameters/line"));
    assertEquals("spacing", run.json().get("/differences/0/what"));
  }

  @Test
  void csvHasOneColumnForEachDesign() {
    List<String> lines = Run.of("compare --format csv", FOUR_DIPOLE, grid).out().lines().toList();
    assertEquals("kind,what,unit,four-dipole,grid é,best", lines.getFirst());
    assertTrue(lines.get(1).startsWith("difference,line,λ,0.23,0.75,"), lines.get(1));
  }

  @Test
  void invalidDesignIsReportedAndTheRestCompared() throws IOException {
    Path broken = variant("broken", Map.of("\"1.54\"", "\"1/0\""));
    Run run = Run.of("compare", FOUR_DIPOLE, broken, grid);
    assertEquals(1, run.status());
    assertTrue(run.err().contains("broken.vanatta"), run.err());
    assertTrue(run.out().contains("2.618"), run.out());
  }

  @Test
  void oneDesignOrNineAreBadUsage() {
    assertEquals(2, Run.of("compare", grid).status());
    assertEquals(
        2, Run.of("compare", grid, grid, grid, grid, grid, grid, grid, grid, grid).status());
  }

  @Test
  void reportNeedsNoOtherFileAndKeepsUsersTextAsText() throws IOException {
    String hostile = "&lt;script>alert(1)&lt;/script>";
    Path odd = variant("a&b", Map.of("The best reflector", hostile, "Four dipoles, the", hostile));
    Path report = folder.resolve("my report.html");
    Run run = Run.of("compare", FOUR_DIPOLE, odd, grid, "--out", report);
    assertEquals(0, run.status(), run.err());
    String page = Files.readString(report);
    // Backscatter and patterns are overlaid; each design has a current plane and a drawing.
    assertEquals(2 + 2 * 3, Pattern.compile("<figure><svg").matcher(page).results().count());
    assertFalse(Pattern.compile("<script|a&b|src=|href=\"(?!#|data:)|NaN").matcher(page).find());
    assertTrue(page.contains("&lt;script&gt;alert(1)"));
  }

  @Test
  void designsOfAnySizeFrequencyAndScanMakeOneReport() throws IOException {
    Path report = folder.resolve("mixed.html");
    Run run =
        Run.of(
            "compare",
            FOUR_DIPOLE,
            Run.example("planar-over-ground"),
            Run.example("ring"),
            Run.example("modulated-tag"),
            "--report",
            report);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.err().contains("The scans differ"), run.err());
    assertTrue(Files.readString(report).contains("The frequencies differ"));
  }

  @Test
  void reportOfOneDesignShowsItsFigures() {
    Run run = Run.of("report", grid);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("<!DOCTYPE html>") && run.out().contains(">2.618<"));
    assertEquals(2, Run.of("report --incidence 200", grid).status());
  }
}
