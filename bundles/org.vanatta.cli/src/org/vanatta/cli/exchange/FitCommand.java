package org.vanatta.cli.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.analysis.measurement.Fit;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.PlotOption;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.Embedding;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta fit. */
@Command(
    name = "fit",
    description = {
      "Sets measured backscatter beside the model, and fits parameters to it.",
      "Without --vary it reports the difference alone."
    })
public final class FitCommand extends Verb {

  @Parameters(index = "0", paramLabel = "FILE", description = "A design or a NEC deck.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "TABLE",
      description = "Measured backscatter, in addition to what the design holds.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME[=MIN:MAX]",
      description = "A parameter to fit, by default within its own range. Repeatable.")
  private List<String> varied = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result.")
  private int seed = 1;

  @Mixin private SaveOption save = new SaveOption();
  @Mixin private TableOptions table = new TableOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOption plot = new PlotOption();

  @Override
  protected int run(Console console) throws IOException {
    plot.wanted();
    Optional<Path> target = save.file();
    Map<String, String> ranges = ranges();
    Snapshot start = withTables(design.open(file, console).snapshot(), console);
    Result before = start.solve(console);
    double rmsBefore = Agreement.rmsOfAll(before);
    Optional<Fit.Outcome> outcome = Optional.empty();
    if (!ranges.isEmpty()) {
      Fit fit = new Fit(start, ranges, seed);
      fit.run(console);
      outcome = fit.best();
    }
    Result after = outcome.map(best -> start.with(best.settings()).solve(console)).orElse(before);
    FitReport report = new FitReport(after, Agreement.all(after), rmsBefore, outcome);
    console.warn(after.warnings());
    report.cautions().forEach(caution -> console.say("warning: " + caution));
    if (target.isPresent()) {
      DesignFile.write(after.snapshot().toDesign(), target.get());
    }
    if (plot.wanted()) {
      plot.write(() -> report.chart(before));
    }
    output.write(console, out -> report.write(out, output.format()));
    return 0;
  }

  private Map<String, String> ranges() {
    Map<String, String> ranges = new LinkedHashMap<>();
    for (String each : varied) {
      String[] parts = each.split("=", 2);
      String name = parts[0].strip();
      if (ranges.containsKey(name)) {
        throw CommandFailure.usage("--vary names " + Spelling.quoted(name) + " twice");
      }
      ranges.put(name, parts.length > 1 ? parts[1] : "");
    }
    return ranges;
  }

  private Snapshot withTables(Snapshot opened, Console console) throws FileException {
    List<Measurement> read = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Path each : tables) {
      Measurement measurement = table.read(each, opened.toDesign(), console);
      if (!names.add(Places.nameOf(measurement))) {
        measurement.setName(each.toString());
      }
      read.add(measurement);
    }
    if (read.isEmpty() && opened.design().getMeasurements().isEmpty()) {
      throw new FileException(
          file.toString(), 0, "the design holds no measurement; name a table after it");
    }
    return opened.edited(copy -> read.forEach(measurement -> Embedding.add(copy, measurement)));
  }
}
