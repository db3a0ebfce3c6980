package org.vanatta.cli.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.vanatta.analysis.Snapshot;
import org.vanatta.cli.common.CommandFailure;
import org.vanatta.cli.common.Console;
import org.vanatta.cli.common.DesignOptions;
import org.vanatta.cli.common.OpenedDesign;
import org.vanatta.cli.common.Verb;
import org.vanatta.exchange.DesignSource;
import org.vanatta.exchange.necexport.NecDeck;
import org.vanatta.exchange.touchstone.Touchstone;
import org.vanatta.model.io.AtomicFile;
import org.vanatta.model.io.DesignFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** vanatta convert. */
@Command(name = "convert", description = "Converts between .vanatta and .nec, by extension.")
public final class ConvertCommand extends Verb {

  @Parameters(index = "0", paramLabel = "IN", description = "A design or a NEC deck.")
  private Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT", description = "The .vanatta or .nec file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--segments",
      paramLabel = "N",
      description =
          "Segments a dipole in the deck. Default: the design's, which is 21 a half wave.")
  private @Nullable Integer segments;

  @Mixin private DesignOptions design = new DesignOptions();

  @Override
  protected int run(Console console) throws IOException {
    boolean toDeck = DesignSource.isDeck(out.toString());
    if (!toDeck && !DesignSource.isDesign(out.toString())) {
      String hint =
          Touchstone.isTouchstone(out.toString()) ? "; 'vanatta terminals' writes Touchstone" : "";
      throw CommandFailure.usage(out + ": the name must end in .vanatta or .nec" + hint);
    }
    if (segments instanceof Integer given
        && (!toDeck || given < 1 || given > NecDeck.MAX_SEGMENTS)) {
      throw CommandFailure.usage(
          "--segments goes from 1 to " + NecDeck.MAX_SEGMENTS + ", and is for writing a deck");
    }
    if (toDeck && Files.exists(in) && Files.exists(out) && Files.isSameFile(in, out)) {
      throw CommandFailure.usage(
          out + ": this would replace the deck that is read; choose another name");
    }
    OpenedDesign opened = design.open(in, console);
    Snapshot snapshot = opened.snapshot();
    console.warn(toDeck ? opened.problems(console) : snapshot.problems());
    if (toDeck) {
      NecDeck deck =
          NecDeck.of(snapshot, segments instanceof Integer given ? given : NecDeck.AS_DESIGNED);
      AtomicFile.write(out, deck.text());
      console.note(out, deck.notices());
    } else {
      DesignFile.write(snapshot.toDesign(), out);
    }
    return 0;
  }
}
