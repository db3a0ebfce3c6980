package org.vanatta.cli.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.study.Reading;
import org.vanatta.analysis.study.search.Candidate;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.figures.study.SearchFigures;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.FrontStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** vanatta front. */
@Command(name = "front", description = "Finds the trade-off between two metrics.")
public final class FrontCommand extends SearchVerb<FrontStudy> {
  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many points to look for. The default is 12.")
  private @Nullable Integer points;

  /** Makes the command. */
  public FrontCommand() {
    super(DesignFactory.eINSTANCE.createFrontStudy(), FrontStudy.class, "front");
  }

  @Override
  void aim(FrontStudy study, List<Wish> wishes) {
    if (wishes.size() == 2) {
      study.setSecondObjective(wishes.getLast().metric());
      study.setSecondGoal(wishes.getLast().goal());
    } else if (!wishes.isEmpty() || !isSaved()) {
      throw CommandFailure.usage(
          "a front needs two metrics, as in --maximize backscatterMin --minimize deviation");
    }
    if (points instanceof Integer count) {
      study.setPoints(count);
    }
  }

  @Override
  void report(Search search, OpenedDesign opened, Console console) throws IOException {
    List<Candidate> found = search.found();
    List<Result> results =
        found.stream().map(each -> search.space().at(each.point()).solve(console)).toList();
    long oscillating = results.stream().filter(Result::mayOscillate).count();
    if (oscillating > 0) {
      console.say(
          "warning: "
              + console.placed(
                  "at "
                      + oscillating
                      + " points "
                      + Reading.OSCILLATION
                      + "; add --require 'loopGain<1'"));
    }
    FoundDesigns designs = new FoundDesigns(search, results);
    output.write(
        console,
        out -> {
          switch (output.format()) {
            case JSON -> designs.writeJson(out);
            case CSV -> designs.inFull().write(out, Format.CSV);
            case TEXT -> {
              out.write(
                  "The "
                      + search.objectives().getFirst()
                      + " against the "
                      + search.objectives().getLast()
                      + ", of "
                      + search.evaluations()
                      + " designs\n\n");
              designs.inBrief().write(out, Format.TEXT);
            }
          }
        });
    if (plot.wanted()) {
      Result before = opened.snapshot().solve(console);
      plot.write(() -> SearchFigures.front(search, found, before, Optional.empty()));
    }
  }
}
