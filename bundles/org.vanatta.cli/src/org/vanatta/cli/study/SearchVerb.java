package org.vanatta.cli.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.study.search.Candidate;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.OptimizationStudy;
import picocli.CommandLine.Option;

/** What optimize and front share: their options, the run, and the failure to meet a requirement. */
abstract class SearchVerb<S extends @NonNull OptimizationStudy> extends StudyVerb<S> {
  /** A metric and which way is better. */
  record Wish(String metric, Goal goal) {}

  @Option(
      names = "--vary",
      paramLabel = "NAME=MIN:MAX",
      description =
          "A parameter and its bounds; MIN:MAX:STEP holds it to steps, and NAME alone takes the design's range. Repeatable.")
  private List<String> varied = new ArrayList<>();

  @Option(names = "--maximize", paramLabel = "METRIC", description = "A metric to make large.")
  private List<String> maximized = new ArrayList<>();

  @Option(names = "--minimize", paramLabel = "METRIC", description = "A metric to make small.")
  private List<String> minimized = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "CONDITION",
      description = "As in 'backscatterMin>=2.5' or 'loopGain<1'. Repeatable.")
  private List<String> requirements = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the search. The default is 1.")
  private @Nullable Long seed;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "About how many designs to try. The default depends on their size.")
  private @Nullable Integer evaluations;

  SearchVerb(S blank, Class<S> kind, String noun) {
    super(blank, kind, noun);
  }

  /** Writes the objectives, the maximised first, and the command's own options into the study. */
  abstract void aim(S study, List<Wish> wishes);

  /** Writes what a search has found, which meets the requirements. */
  abstract void report(Search search, OpenedDesign opened, Console console) throws IOException;

  @Override
  final void configure(S study) {
    if (varied.isEmpty() && !isSaved()) {
      throw CommandFailure.usage("nothing is varied; give --vary NAME=MIN:MAX, or --study NAME");
    }
    if (evaluations instanceof Integer count && (count < 1 || count > Search.MAX_EVALUATIONS)) {
      throw CommandFailure.usage(
          "--evaluations must be from 1 to " + Search.MAX_EVALUATIONS + ", not " + count);
    }
    vary(study.getVariations(), varied);
    replace(study.getRequirements(), requirements);
    if (seed instanceof Long given) {
      study.setSeed(given);
    }
    List<Wish> wishes = new ArrayList<>();
    maximized.forEach(metric -> wishes.add(new Wish(metric, Goal.MAXIMIZE)));
    minimized.forEach(metric -> wishes.add(new Wish(metric, Goal.MINIMIZE)));
    if (!wishes.isEmpty()) {
      study.setObjective(wishes.getFirst().metric());
      study.setGoal(wishes.getFirst().goal());
    }
    aim(study, wishes);
  }

  @Override
  final int run(S study, OpenedDesign opened, Console console) throws IOException {
    Search search = Search.of(opened.snapshot(), study);
    search.run(
        evaluations instanceof Integer count ? count : search.budget(),
        new SearchProgress(search, console));
    Candidate first = search.found().getFirst();
    if (!first.isAcceptable()) {
      throw new CommandFailure(
          CommandFailure.UNMET,
          console.placed(
              "none of "
                  + search.evaluations()
                  + " designs meets "
                  + String.join(" and ", first.misses())
                  + "; the nearest is at "
                  + search.space().describe(first.point())
                  + ". Relax --require, or widen the ranges"));
    }
    report(search, opened, console);
    return 0;
  }
}
