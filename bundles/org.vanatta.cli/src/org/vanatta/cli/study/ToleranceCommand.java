package org.vanatta.cli.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.study.tolerance.ToleranceReport;
import org.vanatta.analysis.study.tolerance.ToleranceRun;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.figures.study.ToleranceFigures;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.Distribution;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.expression.Expression;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** vanatta tolerance. */
@Command(
    name = "tolerance",
    description = "Shows whether the design still works when it is built with errors.")
public final class ToleranceCommand extends StudyVerb<ToleranceStudy> {
  /** What --plot draws. */
  enum Chart {
    BAND,
    RANKING,
    HISTOGRAM
  }

  @Option(
      names = "--vary",
      paramLabel = "NAME=TOLERANCE",
      description = "A tolerance on a parameter, as in spacing=0.5mm or z0=5%%. Repeatable.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--positions",
      paramLabel = "LENGTH",
      description = "A tolerance on each coordinate of each dipole separately.")
  private @Nullable String positions;

  @Option(
      names = "--lines",
      paramLabel = "LENGTH",
      description = "A tolerance on the length of each line separately.")
  private @Nullable String lines;

  @Option(
      names = "--require",
      paramLabel = "CONDITION",
      description = "Gives the yield, as in 'backscatterMin>=2.5'. Repeatable.")
  private List<String> requirements = new ArrayList<>();

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      split = ",",
      description = "A metric whose spread is wanted. Repeatable.")
  private List<String> metrics = new ArrayList<>();

  @Option(
      names = "--distribution",
      paramLabel = "uniform|normal",
      description = "Uniform within the tolerance (the default), or normal with it as σ.")
  private @Nullable Distribution distribution;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many copies to build. The default is 1000.")
  private @Nullable Integer samples;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the errors. The default is 1.")
  private @Nullable Long seed;

  @Option(
      names = "--chart",
      paramLabel = "band|ranking|histogram",
      description = "What --plot draws. The default is the band.")
  private Chart chart = Chart.BAND;

  /** Makes the command. */
  public ToleranceCommand() {
    super(DesignFactory.eINSTANCE.createToleranceStudy(), ToleranceStudy.class, "tolerance study");
  }

  @Override
  void configure(ToleranceStudy study) {
    if (varied.isEmpty() && positions == null && lines == null && !isSaved()) {
      throw CommandFailure.usage(
          "nothing has a tolerance; give --positions 0.01, --lines 0.01, --vary NAME=TOLERANCE or --study NAME");
    }
    vary(study.getVariations(), varied);
    replace(study.getRequirements(), requirements);
    replace(study.getMetrics(), metrics);
    if (positions instanceof String length) {
      study.setPositionSpread(Expression.typed(length));
    }
    if (lines instanceof String length) {
      study.setLineSpread(Expression.typed(length));
    }
    if (distribution instanceof Distribution given) {
      study.setDistribution(given);
    }
    if (samples instanceof Integer count) {
      study.setSamples(count);
    }
    if (seed instanceof Long given) {
      study.setSeed(given);
    }
  }

  @Override
  int run(ToleranceStudy study, OpenedDesign opened, Console console) throws IOException {
    ToleranceReport report = new ToleranceRun(opened.snapshot(), study).run(console);
    console.warn(opened.snapshot().problems());
    report.warnings().forEach(warning -> console.say("warning: " + console.placed(warning)));
    output.write(console, out -> new TolerancePrinter(report).write(out, output.format()));
    if (plot.wanted()) {
      ToleranceFigures figures = new ToleranceFigures(report);
      plot.write(
          () ->
              switch (chart) {
                case BAND -> figures.band();
                case RANKING -> figures.ranking(report.outcomes().getFirst());
                case HISTOGRAM -> figures.histogram(report.outcomes().getFirst());
              });
    }
    if (report.passed() == 0) {
      throw new CommandFailure(
          CommandFailure.UNMET,
          console.placed(
              "none of "
                  + report.samples()
                  + " copies meets the requirements; relax them, or tighten the tolerances"));
    }
    return 0;
  }
}
