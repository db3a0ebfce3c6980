package org.vanatta.cli.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.touchstone.TerminalFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta terminals. */
@Command(
    name = "terminals",
    description = "Writes the array, seen from its terminals, as an N-port Touchstone file.")
public final class TerminalsCommand extends Verb {

  @Parameters(paramLabel = "FILE", description = "A design or a NEC deck.")
  private Path file = Path.of("");

  @Option(
      names = "--frequency",
      paramLabel = "FROM:TO:STEP",
      description = "As in 3GHz:3.4GHz:10MHz, or a list A,B,C. Default: the design frequency.")
  private String frequencies = "";

  @Option(names = "--z0", paramLabel = "OHMS", description = "The reference. Default: 50.")
  private double z0 = 50;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Writes to this file: .sNp for N terminals, or .ts for version 2.")
  private @Nullable Path out;

  @Mixin private DesignOptions design = new DesignOptions();

  @Override
  protected int run(Console console) throws IOException {
    if (!TerminalFile.isReference(z0)) {
      throw CommandFailure.usage("--z0 " + TerminalFile.REFERENCES);
    }
    Snapshot snapshot = design.open(file, console).snapshot();
    console.warn(snapshot.problems());
    List<Double> hertz = TerminalFile.frequencies(snapshot, frequencies);
    TerminalFile terminals = new TerminalFile(snapshot, hertz, z0);
    if (out instanceof Path target) {
      terminals.write(target, console);
    } else {
      terminals.write(console.out(), false, console);
    }
    return 0;
  }
}
