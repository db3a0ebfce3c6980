package org.vanatta.analysis.study.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.study.StudyExamples.assertRefused;
import static org.vanatta.analysis.study.StudyExamples.example;
import static org.vanatta.analysis.study.StudyExamples.fourDipole;
import static org.vanatta.analysis.study.StudyExamples.variations;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.solver.Progress;

class SearchTest {
  private static final String[] BOX = {
    "line=0:1", "spacing=0.125:3", "reactance=-250:250", "z0=20:300"
  };

  private static OptimizationStudy study(String objective, String... ranges) {
    OptimizationStudy study = DesignFactory.eINSTANCE.createOptimizationStudy();
    study.setObjective(objective);
    study.getVariations().addAll(variations(ranges));
    return study;
  }

  private static Search run(Snapshot design, OptimizationStudy study, int mostTrials) {
    Search search = Search.of(design, study);
    search.run(Math.min(mostTrials, search.budget()), Progress.NONE);
    return search;
  }

  @Test
  void coordinateSearchEndsWhereThatOf1966Did() {
    OptimizationStudy study =
        study(
            "backscatterMin",
            "line=0:1:0.02",
            "spacing=0.125:3:0.02",
            "reactance=-250:250:5",
            "z0=20:300:5");
    study.setMethod(SearchMethod.COORDINATE);
    Snapshot start = fourDipole("line=0.25", "spacing=1.5", "reactance=0", "z0=73");
    Candidate best = run(start, study, 1000).found().getFirst();
    assertArrayEquals(new double[] {0.23, 1.54, 5, 68}, best.point());
    assertEquals(2.820, best.objectives()[0], 0.001);
  }

  @ParameterizedTest
  @CsvSource({"backscatterMin, 2.88", "worstCase, 2.70"})
  void globalSearchBeats1966AndItsDesignReproduces(String metric, double target) {
    Search search = run(fourDipole(), study(metric, BOX), 30_000);
    Candidate best = search.found().getFirst();
    assertTrue(best.objectives()[0] >= target, "reached " + best.objectives()[0]);
    Snapshot saved = Snapshot.of(search.space().at(best.point()).toDesign());
    assertEquals(best.objectives()[0], saved.solve().metric(metric));
  }

  @Test
  void leastDeviationIsFoundAboveAFloorOnTheReturn() {
    OptimizationStudy study = study("deviation", BOX);
    study.setGoal(Goal.MINIMIZE);
    study.getRequirements().add("backscatterMin>=2.5");
    Search search = run(fourDipole(), study, 30_000);
    Candidate best = search.found().getFirst();
    assertEquals(1.313, best.objectives()[0], 0.02);
    assertTrue(search.space().at(best.point()).solve().metric("backscatterMin") >= 2.5);
  }

  @Test
  void requirementKeepsAnAmplifierFromOscillating() {
    OptimizationStudy study = study("backscatterMean", "gain=0:30");
    study.getRequirements().add("loopGain<1");
    Search search = run(example("amplified"), study, 300);
    double loopGain =
        search.space().at(search.found().getFirst().point()).solve().metric("loopGain");
    assertTrue(loopGain < 1 && loopGain > 0.99, "the loop gain is " + loopGain);
  }

  @Test
  void requirementThatNothingMeetsIsNamedWithTheNearestValue() {
    OptimizationStudy study = study("deviation", "line");
    study.getRequirements().add("backscatterMin>=9");
    Candidate nearest = run(fourDipole(), study, 1000).found().getFirst();
    assertFalse(nearest.isAcceptable());
    assertTrue(nearest.misses().getFirst().startsWith("backscatterMin ≥ 9 (the nearest has 2.8"));
  }

  @Test
  void boundsDefaultToTheRangeOfTheParameterAndACountStaysWhole() {
    Search search =
        Search.of(fourDipole(), study("backscatterMin", "z0", "line=:0.5", "count=2.5:6"));
    assertEquals(
        List.of(new Interval(20, 300, 0), new Interval(0, 0.5, 0), new Interval(3, 6, 1)),
        search.space().intervals());
  }

  @Test
  void stoppedSearchKeepsItsBest() {
    Search search = Search.of(fourDipole(), study("backscatterMin", BOX));
    assertThrows(
        CancellationException.class, () -> search.run(50_000, () -> search.evaluations() > 200));
    assertTrue(search.found().getFirst().objectives()[0] >= 2.819);
  }

  @Test
  void boxWithoutAValidDesignIsRefusedWithAReason() {
    assertRefused(
        "no design that was tried",
        () -> run(fourDipole(), study("deviation", "spacing=0.0001:0.001"), 100));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line=1:0        | is empty
          line=0.5:0.5    | is empty
          line=0.5        | is no range
          line=0:1:0      | the step is zero
          line=0:1:-0.1   | does not fit
          frequency       | gives it no range
          count=2:8:0.5   | whole number
          """)
  void badBoundsAreRefused(String range, String words) {
    assertRefused(words, () -> Search.of(fourDipole(), study("deviation", range)));
  }

  @Test
  void frontPassesThroughTheReachableTradeOffs() {
    FrontStudy study = DesignFactory.eINSTANCE.createFrontStudy();
    study.setObjective("deviation");
    study.setGoal(Goal.MINIMIZE);
    study.setSecondObjective("backscatterMin");
    study.setPoints(4);
    study.getRequirements().add("backscatterMin>=1.5");
    study.getVariations().addAll(variations(BOX));
    List<Candidate> front = run(fourDipole(), study, 80_000).found();
    assertEquals(4, front.size());
    assertEquals(2.886, front.getFirst().objectives()[1], 0.02);
    assertArrayEquals(new double[] {0.579, 1.5}, front.getLast().objectives(), 0.02);
    for (int i = 1; i < front.size(); i++) {
      assertTrue(front.get(i).objectives()[0] < front.get(i - 1).objectives()[0]);
      assertTrue(front.get(i).objectives()[1] < front.get(i - 1).objectives()[1]);
    }
  }

  @Test
  void bestDesignHasNoDigitsThatGainNothing() {
    // Matched ideal dipoles return most at Z0 = R = 73.08 ohms, on a flat peak.
    Snapshot ideal = fourDipole("line=0.25", "reactance=0").withModel(ModelKind.PATENT);
    Candidate best = run(ideal, study("backscatterMin", "z0=20:300"), 500).found().getFirst();
    assertArrayEquals(new double[] {73}, best.point());
  }
}
