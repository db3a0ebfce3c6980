package org.vanatta.analysis.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vanatta.analysis.study.StudyExamples.fourDipole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.analysis.study.sweep.Part;
import org.vanatta.analysis.study.sweep.Sweep;
import org.vanatta.analysis.study.tolerance.ToleranceRun;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.solver.Progress;

class SavedStudiesTest {
  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("vanatta.root"), "examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".vanatta"))
          .map(name -> name.replace(".vanatta", ""))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void savedAndSuggestedStudiesOfAnExampleRun(String name) {
    Snapshot design = StudyExamples.example(name);
    Suggestions suggestions = new Suggestions(design);
    List<Study> studies = new ArrayList<>(design.toDesign().getStudies());
    studies.addAll(
        List.of(suggestions.sweep(), suggestions.optimization(), suggestions.tolerance()));
    for (Study study : studies) {
      switch (study) {
        case SweepStudy sweep ->
            new Sweep(design, sweep)
                .run(
                    new Part(1000, 1000),
                    Progress.NONE,
                    row -> assertEquals("", row.reading().problem()));
        case OptimizationStudy optimization -> {
          Search search = Search.of(design, optimization);
          search.run(10, Progress.NONE);
          assertFalse(search.found().isEmpty());
        }
        default -> {
          ToleranceStudy tolerance = (ToleranceStudy) study;
          tolerance.setSamples(2);
          assertFalse(new ToleranceRun(design, tolerance).run(Progress.NONE).band().isEmpty());
        }
      }
    }
  }

  @Test
  void onlyAnEditOutsideTheVariedParametersChangesTheBasis() {
    Snapshot edited = fourDipole("line=0.5").edited(design -> design.getStudies().clear());
    assertTrue(Basis.isSame(fourDipole(), edited, List.of("line")));
    assertFalse(Basis.isSame(fourDipole(), edited, List.of("spacing")));
  }

  @Test
  void searchBudgetFallsAsADesignGrows() {
    Gauge gauge = Gauge.of(fourDipole(), List.of("backscatterMin"));
    int small = Effort.of(List.of(fourDipole()), gauge).searchBudget(4);
    int large = Effort.of(List.of(fourDipole("count=1000")), gauge).searchBudget(4);
    assertTrue(large >= 100 && large < small / 100, small + " and " + large);
  }
}
