package org.vanatta.analysis.study.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.study.StudyExamples.assertRefused;
import static org.vanatta.analysis.study.StudyExamples.fourDipole;
import static org.vanatta.analysis.study.StudyExamples.variations;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Distribution;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.expression.Expression;
import org.vanatta.solver.Progress;

class ToleranceRunTest {
  private static ToleranceStudy study(String... tolerances) {
    ToleranceStudy study = DesignFactory.eINSTANCE.createToleranceStudy();
    study.getMetrics().add("backscatterMean");
    study.getVariations().addAll(variations(tolerances));
    return study;
  }

  private static ToleranceReport run(Snapshot design, ToleranceStudy study) {
    return new ToleranceRun(design, study).run(Progress.NONE);
  }

  private static double mean(String setting) {
    return fourDipole(setting).solve().metric("backscatterMean");
  }

  @ParameterizedTest
  @CsvSource({"UNIFORM, 0.57735", "NORMAL, 1"})
  void smallErrorSpreadsByTheSlope(Distribution distribution, double sigmaOfOneTolerance) {
    ToleranceStudy study = study("line=0.0005");
    study.setDistribution(distribution);
    study.setSamples(4000);
    double expected = Math.abs(mean("line=0.2305") - mean("line=0.2295")) / 2 * sigmaOfOneTolerance;
    Spread spread = run(fourDipole(), study).outcomes().getFirst().spread();
    assertEquals(expected, spread.standardDeviation(), 0.04 * expected);
  }

  @Test
  void halfOfTheCopiesReachTheNominalValueOnASlope() {
    ToleranceStudy study = study("z0=1%");
    study.getRequirements().add("backscatterMean>=" + mean("z0=68"));
    assertEquals(0.5, run(fourDipole(), study).overallYield(), 0.05);
  }

  @Test
  void seedDecidesTheCopies() {
    ToleranceStudy study = study();
    study.setPositionSpread(Expression.of("1 mm"));
    study.setSamples(50);
    double first = run(fourDipole(), study).outcomes().getFirst().spread().mean();
    assertEquals(first, run(fourDipole(), study).outcomes().getFirst().spread().mean());
    study.setSeed(2);
    assertNotEquals(first, run(fourDipole(), study).outcomes().getFirst().spread().mean());
  }

  @Test
  void toleranceThatCannotMatterRanksLast() {
    // In the ideal reflector the spacing drops out, while unequal lines spoil the sum.
    ToleranceStudy study = study("spacing=0.1");
    study.setLineSpread(Expression.of(0.05));
    study.setSamples(100);
    List<Influence> ranked =
        run(fourDipole().withModel(ModelKind.PATENT), study).outcomes().getFirst().influences();
    assertEquals("each line ± 0.05 λ", ranked.getFirst().label());
    assertEquals(2, ranked.getFirst().parts().size());
    assertEquals(1, ranked.getFirst().share(), 1e-9);
    assertEquals(0, ranked.getLast().change(), 1e-9);
  }

  @Test
  void bandLiesAroundThePublishedCurve() {
    ToleranceStudy study = study();
    study.setPositionSpread(Expression.of(0.005));
    study.setSamples(100);
    ToleranceReport.BandPoint at30 =
        run(fourDipole(), study).band().stream()
            .filter(point -> point.wave().theta() == 30)
            .findFirst()
            .orElseThrow();
    assertEquals(2.945, at30.spread().nominal(), 0.01);
    assertTrue(at30.spread().percentile(5) < 2.94 && at30.spread().percentile(95) > 2.95);
  }

  @Test
  void copyThatCannotBeSolvedFailsWithAWarning() {
    ToleranceStudy study = study("line=0.02");
    study.getRequirements().add("backscatterMean>=0");
    ToleranceReport report = run(fourDipole("line=0.01"), study);
    assertEquals(0.75, report.overallYield(), 0.05);
    assertTrue(report.warnings().getFirst().contains("copies cannot be solved"));
  }

  @ParameterizedTest
  @CsvSource({
    "line=0, nothing has a tolerance",
    "line=-0.01, cannot be negative",
    "line=0:1, give one tolerance",
    "count=1, counts things",
    "z0=1mm, an impedance is needed"
  })
  void badToleranceIsRefused(String tolerance, String words) {
    assertRefused(words, () -> new ToleranceRun(fourDipole(), study(tolerance)));
  }
}
