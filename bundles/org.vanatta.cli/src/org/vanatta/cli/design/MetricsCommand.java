package org.vanatta.cli.design;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.Table;
import org.vanatta.cli.common.Verb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** vanatta metrics. */
@Command(name = "metrics", description = "Lists the metrics, and what each means.")
public final class MetricsCommand extends Verb {
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int run(Console console) throws IOException {
    List<Metric> all = Metrics.all();
    Table table =
        new Table(all.size())
            .texts("name", "name", row -> all.get(row).name())
            .texts("unit", "unit", row -> all.get(row).unit())
            .texts("better", "better", row -> all.get(row).better().name().toLowerCase(Locale.ROOT))
            .texts("explanation", "meaning", row -> all.get(row).explanation());
    output.write(console, out -> table.write(out, output.format(), "metrics"));
    return 0;
  }
}
