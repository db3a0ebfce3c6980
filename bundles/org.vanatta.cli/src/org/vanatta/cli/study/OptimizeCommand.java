package org.vanatta.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.study.Gauge;
import org.vanatta.analysis.study.Variable;
import org.vanatta.analysis.study.search.Search;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.Summary;
import org.vanatta.cli.common.Table;
import org.vanatta.exchange.DesignSource;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.exchange.output.ResultJson;
import org.vanatta.figures.study.SearchFigures;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.model.io.DesignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** vanatta optimize. */
@Command(name = "optimize", description = "Searches for the design that is best in one metric.")
public final class OptimizeCommand extends SearchVerb<OptimizationStudy> {
  @Option(
      names = "--method",
      paramLabel = "global|coordinate",
      description = "coordinate is the search of 1966: it starts from the design, and needs steps.")
  private @Nullable SearchMethod method;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Saves the best design as a .vanatta file.")
  private @Nullable Path save;

  /** Makes the command. */
  public OptimizeCommand() {
    super(
        DesignFactory.eINSTANCE.createOptimizationStudy(), OptimizationStudy.class, "optimisation");
  }

  @Override
  void aim(OptimizationStudy study, List<Wish> wishes) {
    if (wishes.size() > 1) {
      throw CommandFailure.usage(
          "optimize improves one metric; hold the others with --require, or use 'vanatta front'");
    }
    if (wishes.isEmpty() && !isSaved()) {
      throw CommandFailure.usage(
          "there is no metric to improve; give --maximize METRIC or --minimize METRIC");
    }
    if (save instanceof Path file && DesignSource.isDeck(file.toString())) {
      throw CommandFailure.usage(
          "--save writes a .vanatta file; 'vanatta convert' then makes a deck of it");
    }
    if (method instanceof SearchMethod given) {
      study.setMethod(given);
    }
  }

  @Override
  void report(Search search, OpenedDesign opened, Console console) throws IOException {
    Snapshot best = search.space().at(search.found().getFirst().point());
    if (save instanceof Path file) {
      DesignFile.write(best.toDesign(), file);
    }
    Result after = best.solve(console);
    after.metrics();
    console.warn(after.warnings());
    Result before = opened.snapshot().solve(console);
    output.write(
        console,
        out -> {
          switch (output.format()) {
            case JSON -> writeJson(out, search, after, opened);
            case CSV ->
                new FoundDesigns(search, List.of(after))
                    .inFull()
                    .numbers("evaluations", "", 0, row -> search.evaluations())
                    .write(out, Format.CSV);
            case TEXT -> writeText(out, search, before, after);
          }
        });
    plot.write(() -> SearchFigures.beforeAndAfter(before, Optional.of(after)));
  }

  private static void writeJson(Writer out, Search search, Result best, OpenedDesign opened)
      throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      ResultJson.of(best).withNotices(opened.loaded().notices()).writeFields(json.beginObject());
      json.field("evaluations", search.evaluations()).beginObject("objective");
      json.field("metric", search.objectives().getFirst().metric().name());
      json.field("value", search.found().getFirst().objectives()[0]).endObject().endObject();
    }
  }

  private static void writeText(Writer out, Search search, Result before, Result after)
      throws IOException {
    Summary.writeHeading(out, after);
    out.write(
        "\nThe " + search.objectives().getFirst() + " of " + search.evaluations() + " designs\n\n");
    List<Variable> variables = search.space().variables();
    new Table(variables.size())
        .texts("", "parameter", row -> variables.get(row).title())
        .numbers("", "before", Table.BRIEF, row -> variables.get(row).valueIn(before.snapshot()))
        .numbers("", "after", Table.BRIEF, row -> variables.get(row).valueIn(after.snapshot()))
        .write(out, Format.TEXT);
    out.write("\n");
    Map<String, Double> old = FoundDesigns.metricsOf(search, before);
    Map<String, Double> fresh = FoundDesigns.metricsOf(search, after);
    List<String> names = List.copyOf(fresh.keySet());
    new Table(names.size())
        .texts("", "metric", names::get)
        .numbers("", "before", 3, row -> old.getOrDefault(names.get(row), Double.NaN))
        .numbers("", "after", 3, row -> fresh.getOrDefault(names.get(row), Double.NaN))
        .texts("", "", row -> Gauge.metric(names.get(row)).heading())
        .write(out, Format.TEXT);
  }
}
