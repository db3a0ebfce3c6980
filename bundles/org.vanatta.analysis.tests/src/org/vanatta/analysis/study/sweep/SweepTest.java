package org.vanatta.analysis.study.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.study.StudyExamples.assertRefused;
import static org.vanatta.analysis.study.StudyExamples.fourDipole;
import static org.vanatta.analysis.study.StudyExamples.variations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.solver.Progress;

class SweepTest {
  private static final String[] GRID_1966 = {
    "line=1/8:1:1/8", "spacing=0.125:1:0.125", "reactance=-42,-20,0,20,42", "z0=50,60,73,80,90"
  };

  private static SweepStudy study(String metric, String... ranges) {
    SweepStudy study = DesignFactory.eINSTANCE.createSweepStudy();
    study.getMetrics().add(metric);
    study.getVariations().addAll(variations(ranges));
    return study;
  }

  private static SweepTable table(Snapshot design, SweepStudy study) {
    SweepTable table = new SweepTable(new Sweep(design, study));
    table.sweep().run(Part.WHOLE, Progress.NONE, table);
    return table;
  }

  private static List<SweepRow> rows(Snapshot design, Part part, String... ranges) {
    List<SweepRow> rows = new ArrayList<>();
    new Sweep(design, study("backscatterMin", ranges)).run(part, Progress.NONE, rows::add);
    return rows;
  }

  @Test
  void gridOf1966HasItsPublishedBest() {
    SweepTable table = table(fourDipole(), study("backscatterMin", GRID_1966));
    int best = table.best(0).orElseThrow();
    assertEquals(1600, table.filled());
    assertEquals(2.618, table.value(best, 0), 0.001);
    assertEquals(
        "line 0.75 λ, spacing 1 λ, reactance 0 Ω, z0 60 Ω", table.sweep().describe(best, Set.of()));
  }

  @Test
  void partsAddUpToTheWhole() {
    List<SweepRow> joined = new ArrayList<>();
    for (int k = 1; k <= 7; k++) {
      joined.addAll(rows(fourDipole(), new Part(k, 7), GRID_1966));
    }
    List<SweepRow> whole = rows(fourDipole(), Part.WHOLE, GRID_1966);
    assertEquals(whole.size(), joined.size());
    for (int i = 0; i < whole.size(); i++) {
      assertArrayEquals(whole.get(i).parameters(), joined.get(i).parameters());
      assertArrayEquals(whole.get(i).reading().values(), joined.get(i).reading().values());
    }
  }

  @Test
  void lastNameRunsFastestAndTiedParametersFollow() {
    List<SweepRow> rows =
        rows(
            fourDipole("reactance=z0 * cot(360 deg * line)"),
            Part.WHOLE,
            "z0=50,60",
            "line=0.125,0.375");
    assertArrayEquals(new double[] {50, 0.375, 1.54, -50, 4}, rows.get(1).parameters(), 1e-9);
    assertArrayEquals(new double[] {60, 0.125, 1.54, 60, 4}, rows.get(2).parameters(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line=0:0.3:0.1           | 0 0.1 0.2 0.3
          line=0:0.35:0.1          | 0 0.1 0.2 0.3
          line=0.3:0:-0.1          | 0.3 0.2 0.1 0
          line=0,1:0,3:0,1         | 0.1 0.2 0.3
          line=0,1; 0,3            | 0.1 0.3
          line=0.5:0.5:1           | 0.5
          line=0:2:2/3             | 0 0.666666666667 1.333333333334 2
          line=max(0.1, 0.2),line  | 0.2 0.23
          spacing=2cm:0.03m:5mm    | 2 2.5 3
          frequency=3e9:3.2e9:1e8  | 3 3.1 3.2
          """)
  void rangeHasExactlyTheValuesThatWereMeant(String range, String expected) {
    SweepAxis axis = SweepAxis.of(fourDipole(), variations(range).getFirst());
    assertArrayEquals(
        Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        LongStream.range(0, axis.size()).mapToDouble(axis::value).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line=1:0:0.1                     | the range is empty
          line=                            | the range is empty
          line=0:1:0                       | the step is zero
          line=0:1                         | has no step
          lime=0:1:0.1                     | did you mean 'line'
          line=5ohm,6ohm                   | a length is needed
          line=1/0,2                       | divides by zero
          line=0.1,,0.2                    | is missing
          frequency=3:4:0.1                | give each part a unit
          line=0:1:1e-12                   | over the limit
          line=0:1:1e-6 z0=50:100:1e-4     | over the limit
          line=0,1 line=2,3                | varied twice
          """)
  void badRangeIsRefusedWithItsCause(String ranges, String words) {
    assertRefused(words, () -> new Sweep(fourDipole(), study("deviation", ranges.split(" "))));
  }

  @Test
  void invalidPointIsAGapWithItsReasonAndTheSweepGoesOn() {
    SweepTable table = table(fourDipole(), study("backscatterMin", "spacing=0.5,0.001,1.54"));
    assertEquals(1, table.gaps());
    assertTrue(Double.isNaN(table.value(1, 0)));
    assertTrue(table.remark(1).contains("dipole"), table.remark(1));
    assertEquals(2.820, table.value(2, 0), 0.001);
  }

  @Test
  void overlaidModelFollowsTheDesignsOwn() {
    SweepStudy study = study("backscatterMin", "line=0.25,0.75");
    study.getModels().add(ModelKind.PATENT);
    SweepTable table = table(fourDipole("spacing=0.5", "reactance=0", "z0=73.08"), study);
    assertEquals(ModelKind.PATENT, table.sweep().model(2));
    assertEquals(2.737, table.value(2, 0), 0.001);
  }

  @Test
  void frequencySweepKeepsTheHardware() {
    SweepTable table = table(fourDipole(), study("backscatterMin", "frequency=3.21GHz,3.5GHz"));
    assertEquals(2.820, table.value(0, 0), 0.001);
    assertEquals(
        fourDipole().atFrequency(3.5e9).solve().metric("backscatterMin"), table.value(1, 0));
    assertTrue(table.value(1, 0) < 2.5, "a design rescaled with the frequency would keep its 2.82");
  }

  @Test
  void returnIsThreeDecibelsDownAtTheEdgesOfTheBand() {
    Bandwidth band =
        Bandwidth.of(table(fourDipole(), study("backscatterMean", "frequency=2GHz:5GHz:5MHz")))
            .getFirst();
    double peak = fourDipole().atFrequency(band.peakHz()).solve().metric("backscatterMean");
    assertFalse(band.open());
    for (double edge : new double[] {band.lowHz(), band.highHz()}) {
      assertEquals(
          peak / Math.sqrt(2),
          fourDipole().atFrequency(edge).solve().metric("backscatterMean"),
          0.002);
    }
  }

  @Test
  void bandThatOutrunsTheSweepIsOpen() {
    SweepTable table =
        table(fourDipole(), study("backscatterMean", "z0=60,70", "frequency=3.2GHz:3.22GHz:10MHz"));
    List<Bandwidth> bands = Bandwidth.of(table);
    assertEquals(2, bands.size());
    assertTrue(bands.getLast().describe(table.sweep()).contains("z0 70 Ω: at least 20 MHz"));
  }

  @Test
  void partOutsideItsCountIsRefused() {
    assertRefused("K from 1 to N", () -> Part.parse("0/4"));
    assertRefused("K from 1 to N", () -> Part.parse("5/4"));
  }
}
