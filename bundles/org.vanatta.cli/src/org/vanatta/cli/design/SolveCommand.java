package org.vanatta.cli.design;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.vanatta.analysis.Result;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.OutputOptions.Format;
import org.vanatta.cli.common.PlotOption;
import org.vanatta.cli.common.Summary;
import org.vanatta.cli.common.Table;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.output.JsonWriter;
import org.vanatta.exchange.output.ResultJson;
import org.vanatta.figures.BackscatterFigure;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.Shown;
import org.vanatta.figures.Style;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.results.Convergence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta solve. */
@Command(name = "solve", description = "Gives the backscatter over the scan, and the metrics.")
public final class SolveCommand extends Verb {
  @Parameters(paramLabel = "FILE", description = "A design or a NEC deck.")
  private Path file = Path.of("");

  @Option(names = "--currents", description = "Adds the currents at each angle, and their parts.")
  private boolean currents;

  @Option(names = "--matrix", description = "Adds the impedance matrix at the terminals.")
  private boolean matrix;

  @Option(names = "--budget", description = "Adds where the power goes at each angle.")
  private boolean budget;

  @Option(
      names = "--convergence",
      description = "Says how much the full-wave return still moves with twice the modes.")
  private boolean convergence;

  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOption plot = new PlotOption();

  @Override
  protected int run(Console console) throws IOException {
    plot.wanted();
    OpenedDesign opened = design.open(file, console);
    Result result = opened.snapshot().solve(console);
    result.metrics();
    console.warn(result.warnings());
    Optional<Convergence> check = convergence ? Optional.of(convergence(result)) : Optional.empty();
    if (output.format() != Format.TEXT) {
      check.ifPresent(found -> console.say(describe(found)));
    }
    if (budget && !result.assembly().conditions().model().hasCoupling()) {
      console.say(
          "note: without coupling the power does not balance; choose coupled or full-wave with --model");
    }
    output.write(
        console,
        out -> {
          if (output.format() == Format.JSON) {
            writeJson(out, result, opened, check);
          } else {
            writeTables(out, result, output.format());
          }
          if (output.format() == Format.TEXT && check.isPresent()) {
            out.write("\n" + describe(check.get()) + "\n");
          }
        });
    plot.write(() -> BackscatterFigure.of(Shown.alone(result), ReturnQuantity.G, Style.PLAIN));
    return 0;
  }

  private static Convergence convergence(Result result) {
    return result.guarded(
        () ->
            Convergence.check(
                result.assembly().reflector(), result.scan().waves(), result.progress()));
  }

  private static String describe(Convergence check) {
    return "convergence: from "
        + check.modes()
        + " to "
        + check.refinedModes()
        + " modes a wire, the full-wave return moves by "
        + Numbers.significant(100 * check.change(), 2)
        + " % of its peak";
  }

  private void writeJson(
      Writer out, Result result, OpenedDesign opened, Optional<Convergence> check)
      throws IOException {
    ResultJson json = ResultJson.of(result).withNotices(opened.loaded().notices());
    json = currents ? json.withCurrents() : json;
    json = matrix ? json.withMatrix() : json;
    json = budget ? json.withBudget() : json;
    try (JsonWriter writer = new JsonWriter(out)) {
      json.writeFields(writer.beginObject());
      if (check.isPresent()) {
        writer.beginObject("convergence").field("modes", check.get().modes());
        writer
            .field("refinedModes", check.get().refinedModes())
            .field("change", check.get().change())
            .endObject();
      }
      writer.endObject();
    }
  }

  private void writeTables(Writer out, Result result, Format format) throws IOException {
    ResultTables tables = new ResultTables(result);
    if (format == Format.CSV) {
      Table scan = tables.scanInFull();
      result
          .metrics()
          .forEach((name, value) -> scan.numbers("metrics." + name, "", 0, row -> value));
      scan.write(out, format);
    } else {
      Summary.writeHeading(out, result);
      section(out, tables.scan(), format);
      out.write("\n");
      Summary.writeMetrics(out, result);
    }
    if (!result.assembly().design().getSources().isEmpty()) {
      section(out, tables.feeds(), format);
    }
    if (currents) {
      section(out, tables.currents(), format);
    }
    if (matrix) {
      section(out, tables.matrix(), format);
    }
    if (budget) {
      section(out, tables.budget(), format);
    }
  }

  private static void section(Writer out, Table table, Format format) throws IOException {
    out.write("\n");
    table.write(out, format);
  }
}
