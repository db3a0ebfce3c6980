package org.vanatta.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.compare.Comparison;
import org.vanatta.analysis.compare.Labels;
import org.vanatta.analysis.compare.Variant;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.Verb;
import org.vanatta.figures.compare.Report;
import org.vanatta.model.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta report. */
@Command(name = "report", description = "Writes one design, with its charts, as a page of HTML.")
public final class ReportCommand extends Verb {
  @Parameters(paramLabel = "FILE", description = "A design or a NEC deck.")
  private Path file = Path.of("");

  @Option(names = "--out", paramLabel = "FILE.html", description = "Writes the page to this file.")
  private @Nullable Path out;

  @Mixin private IncidenceOption incidence = new IncidenceOption();
  @Mixin private DesignOptions design = new DesignOptions();

  @Override
  protected int run(Console console) throws IOException {
    incidence.check();
    Result result = design.open(file, console).snapshot().solve(console);
    result.metrics();
    console.warn(result.warnings());
    Comparison alone = Comparison.of(List.of(Variant.of(Labels.stem(file), result)));
    String page = Report.html(alone, incidence.theta(alone), console);
    if (out instanceof Path target) {
      AtomicFile.write(target, page);
    } else {
      console.out().write(page);
    }
    return 0;
  }
}
