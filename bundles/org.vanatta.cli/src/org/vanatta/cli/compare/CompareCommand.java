package org.vanatta.cli.compare;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Labels;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.charts.ChartSpec;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.PlotOption;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.output.ComparisonCsv;
import org.vanatta.exchange.output.ComparisonJson;
import org.vanatta.figures.compare.ComparisonFigures;
import org.vanatta.figures.compare.Report;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.model.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta compare. An invalid design is compared as far as it can be, and the status is 1. */
@Command(
    name = "compare",
    description = "Gives what differs in designs, and their metrics side by side.")
public final class CompareCommand extends Verb {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Two to eight designs or NEC decks. Changes count from the first.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"--report", "--html"},
      paramLabel = "FILE.html",
      description = "Also writes the report with its charts. --out FILE.html writes only that.")
  private @Nullable Path report;

  @Option(names = "--all", description = "Lists what is equal too, in text.")
  private boolean all;

  @Mixin private IncidenceOption incidence = new IncidenceOption();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOption plot = new PlotOption();

  @Override
  protected int run(Console console) throws IOException {
    if (files.size() < 2) {
      throw CommandFailure.usage("compare needs a second design; 'vanatta report' describes one");
    }
    if (files.size() > Comparison.MAX_DESIGNS) {
      throw CommandFailure.usage(
          files.size() + " designs are too many: compare at most " + Comparison.MAX_DESIGNS);
    }
    plot.wanted();
    incidence.check();
    List<OpenedDesign> opened = new ArrayList<>();
    for (Path file : files) {
      opened.add(design.read(file, console));
    }
    Comparison comparison = compare(opened, console);
    if (report instanceof Path file) {
      AtomicFile.write(file, Report.html(comparison, incidence.theta(comparison), console));
    }
    if (plot.wanted() && !comparison.metrics().isEmpty()) {
      plot.write(() -> backscatter(comparison, console));
    }
    output.write(console, out -> write(comparison, opened, out, console));
    return comparison.errors().isEmpty() ? 0 : CommandFailure.BAD_INPUT;
  }

  private Comparison compare(List<OpenedDesign> opened, Console console) {
    List<String> labels = Labels.of(files);
    List<Variant> variants = new ArrayList<>();
    for (OpenedDesign each : opened) {
      console.about(each);
      console.note(each.file(), each.loaded().notices());
      Variant variant = Variant.solve(labels.get(variants.size()), each.snapshot(), console);
      for (Problem problem : variant.problems()) {
        console.say((problem.isError() ? "error: " : "warning: ") + each.placed(problem));
      }
      variants.add(variant);
    }
    Comparison comparison = Comparison.of(variants);
    comparison.caveats().forEach(caveat -> console.say("note: " + caveat));
    return comparison;
  }

  private static ChartSpec backscatter(Comparison comparison, Console console) {
    return new ComparisonFigures(comparison, 0, ComparisonFigures.fairQuantity(comparison), console)
        .stillBackscatter();
  }

  private void write(Comparison comparison, List<OpenedDesign> opened, Writer out, Console console)
      throws IOException {
    if (output.format() == Format.JSON) {
      ComparisonJson.write(
          comparison,
          opened.stream()
              .map(each -> new ComparisonJson.Origin(each.file(), each.loaded().notices()))
              .toList(),
          out);
    } else if (output.format() == Format.CSV) {
      ComparisonCsv.write(comparison, out);
    } else if (output.hasExtension(".html") || output.hasExtension(".htm")) {
      out.write(Report.html(comparison, incidence.theta(comparison), console));
    } else {
      new ComparisonText(comparison, out).write(all);
    }
  }
}
