package org.vanatta.cli.exchange;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.OutputOptions;
import org.vanatta.cli.common.PlotOption;
import org.vanatta.cli.common.Table;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.exchange.touchstone.NetworkCsv;
import org.vanatta.exchange.touchstone.NetworkJson;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.figures.measurement.NetworkFigure;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.expression.Numbers;
import org.vanatta.model.io.FileException;
import org.vanatta.solver.Complex;
import org.vanatta.solver.results.CrossSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** vanatta network. */
@Command(name = "network", description = "Shows what a Touchstone file holds, as S-parameters.")
public final class NetworkCommand extends Verb {

  @Parameters(paramLabel = "FILE", description = "A Touchstone file of version 1 or 2.")
  private Path file = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOption plot = new PlotOption();

  @Override
  protected int run(Console console) throws IOException {
    Touchstone network = Touchstone.read(file);
    console.note(file, network.notices());
    if (plot.wanted()) {
      if (network.ports() > 2) {
        throw new FileException(
            file.toString(),
            0,
            "it has " + network.ports() + " ports, and --plot draws one or two; use --format csv");
      }
      NetworkData data = network.embedded(FileNames.name(file.toString()));
      plot.write(() -> NetworkFigure.of(data, OptionalDouble.empty()));
    }
    output.write(
        console,
        out -> {
          switch (output.format()) {
            case JSON -> NetworkJson.write(network, out);
            case CSV -> NetworkCsv.write(network, out);
            default -> writeText(network, out);
          }
        });
    return 0;
  }

  /** Up to two ports a row is a frequency; with more it is one entry at one frequency. */
  private static void writeText(Touchstone network, Writer out) throws IOException {
    List<Touchstone.Point> points = network.points();
    List<Complex> z0 = points.getFirst().z0();
    boolean constant = points.stream().allMatch(point -> point.z0().equals(z0));
    out.write(
        network.summary()
            + ", referred to "
            + ohms(z0)
            + (constant ? "" : " at the first")
            + "\n\n");
    int ports = network.ports();
    int across = ports > 2 ? 1 : ports * ports;
    int down = ports * ports / across;
    Table table =
        new Table(points.size() * down)
            .numbers("", "f (MHz)", 6, row -> points.get(row / down).frequencyHz() / 1e6);
    if (down > 1) {
      table.texts("", "entry", row -> NetworkCsv.entryName(row % down, ports));
    }
    for (int column = 0; column < across; column++) {
      int entry = column;
      String name = down > 1 ? "S" : NetworkCsv.entryName(entry, ports);
      IntFunction<Complex> s = row -> points.get(row / down).s().get(entry + row % down);
      table.numbers(
          "", name + " (dB)", 3, row -> CrossSection.decibels(Math.pow(s.apply(row).abs(), 2)));
      table.numbers("", name + " (°)", 2, row -> Math.toDegrees(s.apply(row).arg()));
    }
    table.write(out, OutputOptions.Format.TEXT);
  }

  private static String ohms(List<Complex> references) {
    boolean same = references.stream().distinct().count() == 1;
    return references.stream()
        .limit(same ? 1 : references.size())
        .map(
            z0 ->
                Numbers.brief(z0.re())
                    + (z0.im() == 0
                        ? ""
                        : (z0.im() < 0 ? " − j" : " + j") + Numbers.brief(Math.abs(z0.im()))))
        .collect(Collectors.joining(", ", "", " Ω"));
  }
}
