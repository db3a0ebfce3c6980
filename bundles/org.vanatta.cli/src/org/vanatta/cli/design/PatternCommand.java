package org.vanatta.cli.design;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Snapshot;
import org.vanatta.cli.common.CommandFailure;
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
import org.vanatta.figures.PatternFigure;
import org.vanatta.figures.ReturnQuantity;
import org.vanatta.figures.Shown;
import org.vanatta.figures.Style;
import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.ExpressionException;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.expression.Spelling;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.CrossSection;
import org.vanatta.solver.results.Response;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta pattern. */
@Command(
    name = "pattern",
    description = {
      "Gives the reradiation pattern for one wave.",
      "It lies in the plane of incidence, at every degree or at the angles of --theta."
    })
public final class PatternCommand extends Verb {
  @Parameters(paramLabel = "FILE", description = "A design or a NEC deck.")
  private Path file = Path.of("");

  @Option(
      names = "--incidence",
      required = true,
      paramLabel = "THETA[,PHI]",
      description = "Where the wave comes from. PHI defaults to the plane of the scan.")
  private String incidence = "";

  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOption plot = new PlotOption();

  @Override
  protected int run(Console console) throws IOException {
    plot.wanted();
    OpenedDesign opened = design.open(file, console);
    Snapshot snapshot = opened.snapshot();
    Wave wave = wave(snapshot);
    Result result = snapshot.solve(console);
    Response response = result.guarded(() -> result.solution().response(wave));
    Table table = table(response, receivers(result, wave), result.assembly().wavelength());
    console.warn(result.warnings());
    output.write(
        console,
        out -> {
          if (output.format() == Format.JSON) {
            writeJson(out, result, response, table, opened.loaded().notices());
            return;
          }
          if (output.format() == Format.TEXT) {
            Summary.writeHeading(out, result);
            out.write(describe(response));
          }
          table.write(out, output.format());
        });
    plot.write(
        () ->
            PatternFigure.reradiated(Shown.alone(result), wave, ReturnQuantity.DBSM, Style.PLAIN)
                .polar());
    return 0;
  }

  private Wave wave(Snapshot snapshot) {
    Wave first = snapshot.assemble().waves().getFirst();
    List<Expression> angles = Expression.list(incidence);
    String option = "--incidence " + Spelling.quoted(incidence) + ": ";
    if (angles.size() > 2) {
      throw CommandFailure.usage(option + "give THETA or THETA,PHI, as in 30,0");
    }
    try {
      double[] degrees =
          angles.stream()
              .mapToDouble(
                  angle -> Kind.ANGLE.bare(angle.evaluate(snapshot.scope()), snapshot.scope()))
              .toArray();
      Wave wave =
          new Wave(degrees[0], degrees.length > 1 ? degrees[1] : first.phi(), first.polarization());
      if (snapshot.assemble().reflector().geometry().ground() && wave.direction().z() < 0) {
        throw new CommandFailure(
            CommandFailure.BAD_INPUT,
            option + "it comes from under the ground; keep theta within ±90°");
      }
      return wave;
    } catch (ExpressionException e) {
      throw CommandFailure.usage(option + e.reason());
    }
  }

  private List<Wave> receivers(Result result, Wave wave) {
    if (design.hasTheta()) {
      return result.scan().waves().stream().map(each -> wave.atTheta(each.theta())).toList();
    }
    int limit = result.assembly().reflector().geometry().ground() ? 90 : 180;
    return IntStream.rangeClosed(-limit, limit).mapToObj(wave::atTheta).toList();
  }

  private static Table table(Response response, List<Wave> receivers, double wavelength) {
    List<CrossSection> pattern = response.radiation().pattern(receivers);
    return new Table(receivers.size())
        .numbers("theta", "θ (°)", Table.BRIEF, row -> receivers.get(row).theta())
        .numbers("phi", "φ (°)", Table.BRIEF, row -> receivers.get(row).phi())
        .numbers("g", "g", 3, row -> pattern.get(row).g())
        .numbers("rcsDbLambda2", "σ (dB λ²)", 2, row -> pattern.get(row).dbLambda2())
        .numbers("rcsDbsm", "σ (dBsm)", 2, row -> pattern.get(row).dbsm(wavelength))
        .numbers(
            "coDbLambda2",
            "co-polar (dB λ²)",
            2,
            row -> CrossSection.decibels(pattern.get(row).co()))
        .numbers(
            "crossDbLambda2",
            "cross-polar (dB λ²)",
            2,
            row -> CrossSection.decibels(pattern.get(row).cross()));
  }

  private static String describe(Response response) {
    Wave wave = response.wave();
    return "wave from θ = "
        + Numbers.brief(wave.theta())
        + "°, φ = "
        + Numbers.brief(wave.phi())
        + "°: return g = "
        + Table.rounded(response.backscatter().g(), 3)
        + ", deviation "
        + Table.rounded(response.currentPlane().deviation(), 3)
        + ", in-phase ratio "
        + Table.rounded(response.currentPlane().inPhaseRatio(), 3)
        + ", pointing error "
        + Table.rounded(response.pointingError(), 2)
        + "°\n\n";
  }

  private static void writeJson(
      Writer out, Result result, Response response, Table table, List<String> notices)
      throws IOException {
    try (JsonWriter json = new JsonWriter(out)) {
      json.beginObject()
          .field("model", result.snapshot().model().getLiteral())
          .field("frequencyHz", result.assembly().frequencyHz())
          .numbers("parameters", result.assembly().parameters())
          .beginObject("incidence")
          .field("theta", response.wave().theta())
          .field("phi", response.wave().phi())
          .endObject()
          .field("backscatter", response.backscatter().g())
          .field("deviation", response.currentPlane().deviation())
          .field("inPhaseRatio", response.currentPlane().inPhaseRatio())
          .field("pointingError", response.pointingError());
      table.writeJson(json.name("pattern"));
      ResultJson.of(result).withNotices(notices).writeWarnings(json);
      json.endObject();
    }
  }
}
