package org.vanatta.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.compare.Designs.fourDipoles;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.Design;
import org.vanatta.solver.Progress;

class ComparisonTest {
  private static Comparison compare(Design... designs) {
    return Comparison.of(
        IntStream.range(0, designs.length)
            .mapToObj(i -> Variant.solve("design " + i, Snapshot.of(designs[i]), Progress.NONE))
            .toList());
  }

  private static MetricRow row(Comparison comparison, String name) {
    return comparison.metrics().stream()
        .filter(row -> row.metric().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<Integer> best(MetricRow row) {
    return IntStream.range(0, row.values().size()).filter(row::isBest).boxed().toList();
  }

  @Test
  void the1966OptimumBeatsTheBestOfItsGridByThePublishedMargin() {
    Comparison comparison = compare(fourDipoles(0.75, 1, 0, 60), fourDipoles(0.23, 1.54, 5, 68));
    MetricRow least = row(comparison, "backscatterMin");
    assertEquals(2.820 - 2.618, least.change(1).orElseThrow(), 0.01);
    assertEquals(1, least.verdict(1));
    assertEquals(List.of(1), best(least));
    assertEquals(List.of(), best(row(comparison, "worstAngle")));
    assertEquals(List.of(), comparison.caveats());
  }

  @Test
  void theLeastDeviationIsTheBest() {
    // Published: 2.54 and 3.16.
    MetricRow deviation =
        row(compare(fourDipoles(0.23, 1.54, 5, 68), fourDipoles(0.79, 1, -15, 63)), "deviation");
    assertEquals(List.of(0), best(deviation));
    assertEquals(-1, deviation.verdict(1));
  }

  @Test
  void aLineLongerByAWavelengthIsNeitherBetterNorWorse() {
    MetricRow mean =
        row(compare(fourDipoles(0.25, 1, 0, 73), fourDipoles(1.25, 1, 0, 73)), "backscatterMean");
    assertEquals(List.of(), best(mean));
    assertEquals(0, mean.change(1).orElseThrow());
  }

  @Test
  void anInvalidDesignIsComparedButHasNoMetrics() {
    Comparison comparison =
        compare(fourDipoles(0.75, 1, 0, 60), fourDipoles(-1, 1, 0, 60), fourDipoles(0.5, 1, 0, 60));
    assertEquals("line: 0.75 λ → -1 λ → 0.5 λ", comparison.diff().differences().get(0).sentence());
    assertTrue(row(comparison, "backscatterMin").values().get(1).isEmpty());
    assertEquals(List.of(0), best(row(comparison, "backscatterMin")));
    assertEquals(1, comparison.errors().size());
    assertTrue(comparison.errors().getFirst().startsWith("design 1: "));
  }

  @Test
  void otherScansAndFrequenciesAreFlagged() {
    String row = Designs.row("", "");
    List<String> caveats =
        compare(Designs.of(row), Designs.of("frequency='24 GHz'", row + "<scan thetaStep='5'/>"))
            .caveats();
    assertTrue(caveats.get(0).contains("scans differ"));
    assertTrue(caveats.get(1).contains("frequencies differ"));
  }

  @Test
  void labelsAreAsShortAsTellsFilesApart() {
    List<Path> files =
        Stream.of("old/a.vanatta", "new/a.vanatta", "b.vanatta", "b.nec", "c.vanatta", "c.vanatta")
            .map(Path::of)
            .toList();
    assertEquals(List.of("old/a", "new/a", "b.vanatta", "b.nec", "c", "c (2)"), Labels.of(files));
  }
}
