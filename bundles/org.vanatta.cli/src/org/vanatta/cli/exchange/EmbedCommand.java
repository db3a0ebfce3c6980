package org.vanatta.cli.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.DesignSource;
import org.vanatta.exchange.Embedding;
import org.vanatta.exchange.text.FileNames;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.expression.Spelling;
import org.vanatta.model.io.DesignFile;
import org.vanatta.model.io.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta embed. */
@Command(
    name = "embed",
    description = {
      "Embeds a Touchstone file, or a table of measured backscatter, in a design.",
      "The design is changed in place unless --save is given. Data of the same name is replaced."
    })
public final class EmbedCommand extends Verb {

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A design, or with --save a NEC deck.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "DATA",
      description = "A .s1p, .s2p or .ts file, or a table.")
  private Path data = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "load|part|line",
      description =
          "Uses a one-port as a load at every dipole, or a two-port as a part in every line or in its place.")
  private Embedding.@Nullable Role role;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Default: the name of the data file.")
  private @Nullable String name;

  @Mixin private SaveOption save = new SaveOption();
  @Mixin private TableOptions table = new TableOptions();

  @Override
  protected int run(Console console) throws IOException {
    Path target = save.file().orElse(file);
    if (!DesignSource.isDesign(target.toString())) {
      throw CommandFailure.usage(
          file + ": only a .vanatta file can hold data; name one with --save");
    }
    OpenedDesign opened = new DesignOptions().read(file, console);
    console.note(file, opened.loaded().notices());
    Design design = opened.snapshot().toDesign();
    String called = name instanceof String given ? given : FileNames.stem(data.toString());
    String summary;
    if (Touchstone.isTouchstone(data.toString()) || role != null) {
      summary = embedNetwork(design, called, console);
    } else {
      Measurement measurement = table.read(data, design, console);
      measurement.setName(called);
      Embedding.add(design, measurement);
      summary = Agreement.of(Snapshot.of(design).solve(console), measurement).summary();
    }
    console.warn(Snapshot.of(design).checked().problems());
    DesignFile.write(design, target);
    console.say(target + ": embedded " + Spelling.quoted(called) + ": " + summary);
    return 0;
  }

  private String embedNetwork(Design design, String called, Console console) throws FileException {
    Touchstone network = Touchstone.read(data);
    console.note(data, network.notices());
    Embedding.add(design, network.embedded(called));
    if (role instanceof Embedding.Role wanted) {
      if (wanted.ports() != network.ports()) {
        throw new FileException(
            data.toString(),
            0,
            "it is a " + network.ports() + "-port; a load takes a one-port, and a line a two-port");
      }
      List<Embedding.Use> uses = Embedding.uses(design, wanted);
      if (uses.isEmpty()) {
        throw new FileException(file.toString(), 0, "the design has no line to put the data in");
      }
      uses.forEach(use -> use.change().accept(called));
    }
    return network.summary();
  }
}
