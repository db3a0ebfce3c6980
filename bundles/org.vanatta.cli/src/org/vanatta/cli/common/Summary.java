package org.vanatta.cli.common;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.metrics.Metric;
import org.vanatta.analysis.metrics.Metrics;
import org.vanatta.model.evaluation.ParameterKinds;
import org.vanatta.model.evaluation.Places;
import org.vanatta.model.expression.Kind;
import org.vanatta.model.expression.Numbers;
import org.vanatta.solver.results.PreparedGeometry;

/** The parts of a result that several commands print for people. */
public final class Summary {
  private Summary() {}

  /** What was solved: name, model, frequency, size and parameters. */
  public static void writeHeading(Writer out, Result result) throws IOException {
    Assembly assembly = result.assembly();
    PreparedGeometry prepared = result.solution().prepared();
    String name = Places.nameOf(assembly.design()).replaceAll("\\p{Cntrl}", " ");
    out.write(name.isEmpty() ? "" : name + "\n");
    out.write(
        result.snapshot().model().getLiteral()
            + " model at "
            + Numbers.hertz(assembly.frequencyHz())
            + " (λ = "
            + Numbers.metres(assembly.wavelength())
            + "), elements: "
            + assembly.elements().size()
            + ", unknowns: "
            + prepared.unknowns()
            + "\n");
    if (prepared.isApproximate()) {
      out.write(
          prepared.modes()
              + " modes are combined, with an estimated error of "
              + Numbers.significant(100 * prepared.approximationError(), 2)
              + " % of the peak; --exact keeps them all\n");
    }
    ParameterKinds kinds = new ParameterKinds(assembly.design());
    StringJoiner parameters = new StringJoiner(", ", "", "\n").setEmptyValue("");
    assembly
        .parameters()
        .forEach(
            (parameter, value) ->
                parameters.add(parameter + " = " + shown(value, kinds.of(parameter), assembly)));
    out.write(parameters.toString());
  }

  private static String shown(double value, Kind kind, Assembly assembly) {
    return switch (kind) {
      case FREQUENCY -> Numbers.hertz(value);
      case LENGTH ->
          Numbers.brief(value)
              + " λ ("
              + Numbers.metres(value * assembly.scope().wavelength())
              + ")";
      case LOSS -> Numbers.brief(value);
      default -> (Numbers.brief(value) + " " + kind.bareUnit()).strip();
    };
  }

  /** Every metric with its unit and meaning. */
  public static void writeMetrics(Writer out, Result result) throws IOException {
    Map<String, Double> values = result.metrics();
    List<Metric> metrics =
        Metrics.all().stream().filter(metric -> values.containsKey(metric.name())).toList();
    new Table(metrics.size())
        .texts("metric", "", row -> metrics.get(row).name())
        .numbers("value", "", 3, row -> values.getOrDefault(metrics.get(row).name(), Double.NaN))
        .texts("label", "", row -> metrics.get(row).heading())
        .write(out, OutputOptions.Format.TEXT);
  }
}
